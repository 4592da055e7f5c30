// The worker that asks the engine. The page ends it to stop it.

import create, { type Outcome, type Session } from "s5sat-engine";
import type { Question, Report, Request } from "./messages";

const mostStatements = 30;
const mostWorlds = 200;
const mostParts = 60;
/** For each thing that is found beyond the verdict. */
const extraSeconds = 10;

function valueOf<T>(outcome: Outcome<T>): T {
  if ("error" in outcome) throw new Error(outcome.error);
  return outcome.value;
}

function report(part: Report): void {
  postMessage(part);
}

function reportModel(session: Session, next: string | null): void {
  // An explanation speaks of its own model, which takes the place of the first.
  const explanation = valueOf(session.explain());
  session.setTimeLimit(Infinity);
  if (explanation === "") valueOf(session.solve());
  const worlds = valueOf(session.worldCount());
  const model = worlds <= mostWorlds ? valueOf(session.model(mostParts)) : null;
  report({ kind: "explanation", lines: explanation.split("\n").slice(0, -1), next: "Drawing" });
  report({ kind: "model", worlds, model, next });
}

function reportRefutation(session: Session, isGiven: boolean, next: string | null): void {
  const lines = valueOf(session.explain()).split("\n").slice(0, -1);
  report({ kind: "explanation", lines, next: isGiven ? next : "Looking for what is needed" });
  if (isGiven) return;
  report({ kind: "core", core: valueOf(session.core(mostStatements)), next: "Proving" });
  report({ kind: "proof", proof: valueOf(session.prove()), next });
}

function answer(session: Session, { text, logic, format, valid }: Question): void {
  const reading = valueOf(session.read(text, logic, format, valid, mostStatements));
  report({ kind: "reading", reading, next: "Solving" });
  const satisfiable = valueOf(session.solve());
  if (satisfiable === null) throw new Error("The search has ended without an answer.");
  report({ kind: "verdict", satisfiable, next: "Explaining" });

  const isGiven = reading.sights.length > 0;
  const next = isGiven || reading.logic === "IPC" ? null : "Trying the other logics";
  session.setTimeLimit(extraSeconds);
  if (satisfiable) reportModel(session, next);
  else reportRefutation(session, isGiven, next);
  if (next === null) return;
  session.setTimeLimit(extraSeconds);
  report({ kind: "logics", results: valueOf(session.eachLogic()), next: null });
}

let loaded: ReturnType<typeof create> | undefined;

onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
  try {
    loaded ??= new Promise((resolve, reject) => {
      create({
        locateFile: () => "",
        instantiateWasm: (imports, done) => void WebAssembly.instantiate(data.engine, imports).then(done, reject),
      }).then(resolve, reject);
    });
    const session = new (await loaded).Session();
    try {
      answer(session, data.question);
    } finally {
      session.delete();
    }
  } catch (error) {
    const isOurs = error instanceof Error && error.constructor === Error;
    // After any other failure, the engine's memory cannot be trusted.
    if (!isOurs) loaded = undefined;
    const message = isOurs ? error.message : "The solver has failed, probably for want of memory.";
    report({ kind: "error", message, next: null });
  }
};
