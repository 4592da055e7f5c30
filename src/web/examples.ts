// The menu of examples, from one axiom up to a puzzle.

import bicycles from "../../data/bicycles.s5";
import cheryl from "../../data/cheryl.s5";
import children from "../../data/children.s5";
import type { Question } from "./messages";

export interface Example extends Question {
  title: string;
}

function example(title: string, logic: string, text: string, format = ""): Example {
  return { title, logic, text, format, valid: false };
}

export const firstExample = example("Necessity does not spread over “or”", "k", "□(p ∨ q) ⊢ □p ∨ □q");

export const examples: Record<string, Example[]> = {
  Axioms: [
    example("K holds in every modal logic", "k", "⊢ □(p → q) → (□p → □q)"),
    example("T fails in K", "k", "⊢ □p → p"),
    example("4 needs transitivity", "s4", "⊢ □p → □□p"),
    example("B needs symmetry", "kb", "⊢ p → □◇p"),
    example("5 fails in S4", "s4", "⊢ ◇p → □◇p"),
  ],
  Arguments: [
    firstExample,
    example("Rain, with a premise to spare", "k", "□(rain → wet), □cold, ◇rain ⊢ ◇wet"),
    example("The modal argument for a necessary being", "s5", "□(g → □g), ◇g ⊢ g"),
    example("In LaTeX", "s4", String.raw`\vdash \Box\Diamond\Box\Diamond p \to \Box\Diamond p`),
    example("In the letters L and M", "t", "⊢ L(p ⊃ q) ⊃ (Mp ⊃ Mq)", "textbook"),
    example("A catalogue that cannot be built", "s5", bicycles),
  ],
  "Belief and knowledge": [
    example("One believes that one's beliefs are true", "kd45", "⊢ □(□p → p)"),
    example("Ann knows, and Bob believes", "s5,bob=kd45", "[bob][ann]p ⊢ [ann]p"),
    example("“Everyone knows” is not common knowledge", "s5", "E_{ann,bob} E_{ann,bob} p ⊢ C_{ann,bob} p"),
    example("A truth that saying makes false", "s5", "⊢ [!p ∧ ¬K_a p] K_a(p ∧ ¬K_a p)"),
  ],
  "Intuitionistic logic": [
    example("The excluded middle fails", "ipc", "⊢ p ∨ ¬p"),
    example("But it cannot be denied", "ipc", "⊢ ¬¬(p ∨ ¬p)"),
  ],
  Puzzles: [example("The muddy children", "s5", children), example("Cheryl's birthday", "s5", cheryl)],
};
