// What the page and its solving worker say to each other.

import type { Model, Reading, ResultInLogic, Statements } from "s5sat-engine";

export interface Question {
  text: string;
  /** Empty for the one that the text names, or else S5. */
  logic: string;
  /** Empty if it is told from the text. */
  format: string;
  valid: boolean;
}

export interface Request {
  engine: WebAssembly.Module;
  question: Question;
}

/** The parts of an answer, in the order in which they come. Each names the work that follows it. */
export type Report = { next: string | null } & (
  | { kind: "reading"; reading: Reading }
  | { kind: "verdict"; satisfiable: boolean }
  | { kind: "explanation"; lines: string[] }
  | { kind: "model"; worlds: number; model: Model | null }
  | { kind: "core"; core: Statements | null }
  | { kind: "proof"; proof: string | null }
  | { kind: "logics"; results: ResultInLogic[] }
  | { kind: "error"; message: string }
);
