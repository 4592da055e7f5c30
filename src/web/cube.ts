// The modal cube, coloured by the answer in each logic.

import type { ResultInLogic } from "s5sat-engine";
import { element, listed, saveButton, shape, showSection } from "./dom";

const places: Record<string, [number, number]> = {
  K: [32, 262], KB: [322, 262], K4: [100, 206], K5: [150, 238], K45: [208, 206], KB5: [390, 206],
  D: [32, 168], KDB: [322, 168], KD4: [100, 112], KD5: [150, 144], KD45: [208, 112],
  T: [32, 80], B: [322, 80], S4: [100, 18], S5: [390, 18],
};

const lines =
  "K-D D-T K-KB K-K4 K-K5 K4-K45 K5-K45 K45-KB5 KB-KB5 KB-KDB KDB-B D-KDB T-B D-KD4 D-KD5 KD4-KD45 KD5-KD45 " +
  "K4-KD4 K5-KD5 K45-KD45 KD4-S4 T-S4 S4-S5 B-S5 KD45-S5 KB5-S5";

function placeOf(logic: string): [number, number] {
  return places[logic] ?? [0, 0];
}

function summary(results: ResultInLogic[], word: string, opposite: string): string {
  const names = (test: (result: ResultInLogic) => boolean): string[] => results.filter(test).map(({ logic }) => logic);
  const weakest = names((result) => result.weakest);
  const open = names((result) => result.satisfiable === null);
  const known =
    weakest.length === 0 ? `It is ${opposite} in all ${open.length > 0 ? "logics with an answer" : "fifteen logics"}.`
    : weakest[0] === "K" ? `It is ${word} in all fifteen logics.`
    : `It is ${word} in ${listed(weakest)}${weakest[0] === "S5" ? " only" : ", and in each stronger logic"}.`;
  return open.length > 0 ? `${known} There is no answer for ${listed(open)}.` : known;
}

export function showCube(results: ResultInLogic[], current: string, hasGoal: boolean, choose: (logic: string) => void): void {
  const [yes, no] = hasGoal ? ["valid", "invalid"] : ["unsatisfiable", "satisfiable"];
  const picture = shape("svg", {
    viewBox: "0 0 420 280", role: "group", "aria-label": "The modal cube",
    "font-family": "sans-serif", "font-size": 13, "text-anchor": "middle",
  });
  for (const line of lines.split(" ")) {
    picture.append(shape("path", { d: `M${line.split("-").flatMap(placeOf).join(" ")}`, stroke: "#8a93a3" }));
  }
  for (const { logic, satisfiable } of results) {
    const [x, y] = placeOf(logic);
    const label = `${logic}: ${satisfiable === null ? "no answer" : satisfiable ? no : yes}`;
    const isFilled = satisfiable === false;
    const node = shape(
      "g",
      { role: "button", tabindex: 0, "aria-label": label, class: isFilled ? "filled" : "hollow" },
      shape("title", {}, label),
      shape("rect", {
        x: x - 25, y: y - 12, width: 50, height: 24, rx: 12, fill: isFilled ? "#1a7446" : "#fff",
        stroke: logic === current ? "#2457c5" : "#8a93a3", "stroke-width": logic === current ? 3 : 1,
        "stroke-dasharray": satisfiable === null ? "3 3" : "none",
      }),
      shape("text", { x, y: y + 4.5, fill: isFilled ? "#fff" : "#1c2330" }, logic),
    );
    node.addEventListener("click", () => choose(logic));
    node.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      choose(logic);
    });
    picture.append(node);
  }
  showSection(
    "cube", "In which logics?", element("p", "", summary(results, yes, no)), picture,
    element("p", "aside", `A filled logic makes it ${yes}. Lines lead up or right to stronger logics. Choose one to see why.`),
    saveButton("Save as SVG", "logics.svg", "image/svg+xml", new XMLSerializer().serializeToString(picture)),
  );
}
