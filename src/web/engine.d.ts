// What engine.cpp offers, and the text that bundle.ts supplies.

declare module "s5sat-engine" {
  export type Outcome<T> = { value: T } | { error: string };

  export interface Statement {
    text: string;
    global: boolean;
    goal: boolean;
  }

  export interface Statements {
    count: number;
    first: Statement[];
  }

  export interface Reading {
    question: string;
    logic: string;
    hasGoal: boolean;
    statements: Statements;
    sights: { agent: string; formulas: string[] }[];
    warnings: string[];
  }

  export interface Model {
    worlds: string[][];
    /** Null if all worlds see each other. */
    edges: { agent: string; from: number; to: number }[] | null;
    parts: { text: string; worlds: number[] }[];
    dot: string;
  }

  export interface ResultInLogic {
    logic: string;
    satisfiable: boolean | null;
    weakest: boolean;
  }

  /** A null or an empty text means that the time limit came first. */
  export interface Session {
    read(text: string, logic: string, format: string, valid: boolean, most: number): Outcome<Reading>;
    setTimeLimit(seconds: number): void;
    solve(): Outcome<boolean | null>;
    explain(): Outcome<string>;
    core(most: number): Outcome<Statements | null>;
    prove(): Outcome<string | null>;
    eachLogic(): Outcome<ResultInLogic[]>;
    worldCount(): Outcome<number>;
    model(mostParts: number): Outcome<Model>;
    delete(): void;
  }

  export default function create(options: {
    locateFile(): string;
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
  }): Promise<{ Session: new () => Session }>;
}

declare module "*.s5" {
  const text: string;
  export default text;
}
