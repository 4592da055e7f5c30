// A model: its picture, the same in words, and what holds in the world that is chosen.

import type { Model } from "s5sat-engine";
import { Background } from "./background";
import { button, counted, element, listed, saveButton, showSection } from "./dom";
import { formula } from "./symbols";

const mostDrawnWorlds = 40;
const mostDrawnEdges = 150;

function describe({ worlds, edges }: Model, world: number): string {
  const atoms = worlds[world] ?? [];
  const targets = new Map<string, string[]>();
  for (const { agent, from, to } of edges ?? []) {
    if (from === world) targets.set(agent, [...(targets.get(agent) ?? []), `w${to}`]);
  }
  const isLone = edges?.every(({ agent }) => agent === "r1");
  const ways = [...targets].map(([agent, seen]) => ` ${isLone ? "An edge leads" : `For ${agent}, an edge leads`} to ${listed(seen)}.`);
  return `w${world}${world === 0 ? ", the actual world," : ""} has ${atoms.length > 0 ? listed(atoms) : "no true atom"}.${ways.join("")}`;
}

function inWords(model: Model, logic: string): HTMLElement {
  const rule = model.edges === null ? "All worlds see each other." : `The relation is the least that has these edges and suits ${logic}.`;
  const worlds = model.worlds.map((_, world) => element("li", "", describe(model, world)));
  return element("details", "", element("summary", "", "The model in words"), element("ul", "", ...worlds), element("p", "", rule));
}

export class ModelView {
  private readonly graphviz = new Background<string, string | null>("drawing");
  private readonly picture = element("div", "picture");
  private readonly values = element("div", "");
  private buttons: HTMLButtonElement[] = [];
  private chosen = 0;

  stop(): void {
    this.graphviz.stop();
  }

  show(title: string, count: number, model: Model | null, logic: string): void {
    if (model === null) {
      showSection("model", title, element("p", "", `It has ${counted(count, "world")}, which is too many to show.`));
      return;
    }
    this.buttons = model.worlds.map((_, world) => button(`w${world}`, () => this.choose(model, world)));
    const chooser = element("div", "worlds", element("span", "aside", "What holds in"), ...this.buttons);
    const saving = element("div", "");
    const words = inWords(model, logic);
    showSection("model", title, this.picture, chooser, this.values, words, saving);
    this.choose(model, 0);

    const giveUp = (): void => {
      this.picture.replaceChildren(element("p", "", `With ${counted(count, "world")}, this model is too large to draw.`));
    };
    if (count > mostDrawnWorlds || (model.edges?.length ?? 0) > mostDrawnEdges) return giveUp();
    this.picture.replaceChildren(element("p", "aside", "Drawing…"));
    this.graphviz.ask(model.dot, (svg) => {
      if (svg === null) giveUp();
      else saving.append(this.draw(svg, model));
      return false;
    }, giveUp);
  }

  /** Returns the button that saves the picture. */
  private draw(svg: string, model: Model): HTMLElement {
    const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    // Any smaller, and its labels could not be read. It scrolls instead.
    picture.style.minWidth = `${0.6 * parseFloat(picture.getAttribute("width") ?? "0")}pt`;
    picture.setAttribute("role", "img");
    picture.setAttribute("aria-label", `A picture of ${counted(model.worlds.length, "world")}. It is also given in words below.`);
    for (const node of picture.querySelectorAll<SVGElement>(".node")) {
      node.dataset["world"] = node.querySelector("title")?.textContent.slice(1) ?? "";
      node.addEventListener("click", () => this.choose(model, Number(node.dataset["world"])));
    }
    // Graphviz would show its own names for the parts as tooltips.
    for (const tooltip of picture.querySelectorAll("title")) tooltip.remove();
    this.picture.replaceChildren(picture);
    this.choose(model, this.chosen);
    return saveButton("Save as SVG", "model.svg", "image/svg+xml", svg);
  }

  private choose(model: Model, world: number): void {
    this.chosen = world;
    this.buttons.forEach((one, index) => (one.ariaPressed = String(index === world)));
    for (const node of this.picture.querySelectorAll<SVGElement>(".node"))
      node.classList.toggle("chosen", node.dataset["world"] === String(world));
    const rows = model.parts.map(({ text, worlds }) => {
      const value = worlds.includes(world) ? "holds" : "fails";
      return element("li", "", element("span", `value ${value}`, value), " ", formula(text));
    });
    const list = element("ul", "parts", ...rows);
    list.ariaLabel = `Subformulas in w${world}`;
    list.tabIndex = 0;
    this.values.replaceChildren(list);
  }
}
