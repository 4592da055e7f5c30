// Shows each part of an answer as it comes.

import type { Reading, Statements } from "s5sat-engine";
import { showCube } from "./cube";
import { button, byId, type Child, counted, element, saveButton, showSection } from "./dom";
import type { Question, Report } from "./messages";
import { ModelView } from "./model";
import { formula, inSymbols, statement } from "./symbols";

function more({ count, first }: Statements): HTMLElement[] {
  return count > first.length ? [element("li", "aside plain", `and ${(count - first.length).toLocaleString("en")} more`)] : [];
}

function showReading({ question, statements, sights }: Reading): void {
  const seen = sights.map(({ agent, formulas }) =>
    element("li", "plain", `${agent} sees `, ...formulas.flatMap((text, i) => [i > 0 ? ", " : "", formula(text)])));
  const rows = statements.first.map((one) => element("li", one.goal ? "goal" : "", ...statement(one)));
  showSection("reading", "Read as", element("ol", "statements", ...rows, ...more(statements), ...seen),
    element("p", "aside", question.charAt(0).toUpperCase() + question.slice(1)));
}

function verdictOf({ hasGoal, logic, statements, sights }: Reading, satisfiable: boolean): [string, string] {
  const place = sights.length > 0 ? "in the given model" : `in ${logic}`;
  const isLone = statements.count === 1;
  if (!hasGoal) {
    const subject = isLone ? "the formula" : "all the formulas";
    return satisfiable ? ["Satisfiable", `${place}: some world makes ${subject} true.`] : ["Unsatisfiable", `${place}: no world makes ${subject} true.`];
  }
  if (!isLone && statements.first.every(({ goal }) => goal)) {
    return satisfiable ? ["Invalid", `${place}: not all the formulas are valid. If the last is a conclusion, put ⊢ before it.`]
      : ["Valid", `${place}: all the formulas hold in every world.`];
  }
  if (satisfiable) return ["Invalid", `${place}: the goal can fail${isLone ? "" : " although the premises hold"}.`];
  return ["Valid", `${place}: the goal holds ${isLone ? "in every world" : "wherever the premises do"}.`];
}

function showExplanation(lines: string[], isPuzzle: boolean): void {
  const rows = lines.map((line) => {
    const [, number, indent = "", text = ""] = /^(\d+\. )?( *)(.*)$/s.exec(line) ?? [];
    const row = element("li", isPuzzle && indent !== "" ? "world" : "", element("span", "", ...inSymbols(text, true)));
    if (number !== undefined) row.prepend(element("b", "", number));
    row.style.setProperty("--depth", String(indent.length / 2));
    return row;
  });
  showSection("explanation", "Why", lines.length > 0 ? element("ul", "lines", ...rows) : element("p", "", "No explanation was found in time."));
}

function showCore(core: Statements, { hasGoal, statements }: Reading): void {
  const premises = core.first.filter(({ goal }) => !goal);
  const title = hasGoal ? "The premises that it needs" : "The formulas that clash";
  if (hasGoal && statements.count === 1) return;
  if (premises.length === 0) return showSection("core", title, element("p", "", "None: the goal is valid by itself."));
  const note = hasGoal && premises.length === core.count ? "These contradict each other, so any goal follows." : "None of these can be left out.";
  showSection("core", title, element("ul", "", ...premises.map((one) => element("li", "", ...statement(one))), ...more(core)), element("p", "aside", note));
}

function showProof(proof: string | null): void {
  if (proof === null) return showSection("proof", "Proof", element("p", "", "No proof was written and verified in time."));
  const steps = counted(proof.split("\n").length - 2, "step");
  showSection("proof", "Proof", element("p", "", `A separate checker has verified a formal proof of ${steps}. The program s5sat can verify it again.`),
    saveButton("Save the proof", "s5sat.proof", "text/plain", proof));
}

export class AnswerView {
  private readonly verdict = byId("verdict");
  private readonly model = new ModelView();
  private reading: Reading | null = null;

  constructor(private readonly change: (part: Partial<Question>) => void) {}

  get hasVerdict(): boolean {
    return this.verdict.className !== "";
  }

  /** Leaves nothing of the last answer. */
  clear(message: string): void {
    this.model.stop();
    this.reading = null;
    for (const section of document.querySelectorAll<HTMLElement>(".part")) {
      section.hidden = true;
      section.replaceChildren();
    }
    this.say(message);
  }

  /** In place of a verdict. */
  say(message: string): void {
    this.verdict.className = "";
    this.verdict.textContent = message;
  }

  /** Below the verdict. */
  hint(...pieces: Child[]): void {
    byId("hint").replaceChildren(...pieces);
    byId("hint").hidden = false;
  }

  private showVerdict(reading: Reading, satisfiable: boolean): void {
    const [word, rest] = verdictOf(reading, satisfiable);
    const isMerelyPossible = satisfiable && !reading.hasGoal;
    this.verdict.className = isMerelyPossible ? "possible" : satisfiable === reading.hasGoal ? "no" : "yes";
    this.verdict.replaceChildren(element("strong", "", word), ` ${rest}`);
    if (reading.warnings.length > 0) {
      this.verdict.className = "doubtful";
      this.hint("The text may not have been read as you meant it. See the warning below it.");
    } else if (isMerelyPossible && reading.statements.count === 1 && reading.sights.length === 0) {
      this.hint("It need not be true in every world. ", button("Ask whether it is valid", () => this.change({ valid: true })));
    } else if (reading.question.includes("(no modality;")) {
      this.hint("The text has no □ or ◇, so the logic makes no difference.");
    }
  }

  show(report: Report): void {
    if (report.kind === "reading") showReading((this.reading = report.reading));
    const { reading } = this;
    if (reading === null) return;
    if (report.kind === "verdict") this.showVerdict(reading, report.satisfiable);
    if (report.kind === "explanation") {
      // Of a puzzle, the explanation is the solution.
      const isPuzzle = reading.sights.length > 0;
      byId("model")[isPuzzle ? "before" : "after"](byId("explanation"));
      showExplanation(report.lines, isPuzzle);
    }
    if (report.kind === "model") this.model.show(reading.hasGoal ? "A countermodel" : "A model", report.worlds, report.model, reading.logic);
    if (report.kind === "core" && report.core !== null) showCore(report.core, reading);
    if (report.kind === "proof") showProof(report.proof);
    if (report.kind === "logics") showCube(report.results, reading.logic, reading.hasGoal, (logic) => this.change({ logic }));
  }
}
