// Asks the engine whenever the question changes.

import { putInAddress, questionInAddress } from "./address";
import { AnswerView } from "./answer";
import { Background } from "./background";
import { button, byId } from "./dom";
import { Editor } from "./editor";
import { firstExample } from "./examples";
import type { Report, Request } from "./messages";
import { Progress } from "./progress";

/** Of typing, before the question is asked. */
const pauseMs = 150;

async function loadEngine(): Promise<WebAssembly.Module> {
  const text = atob(byId("engine").textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) packed[i] = text.charCodeAt(i);
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

const engine = loadEngine();
const solver = new Background<Request, Report>("solving");
const progress = new Progress();
const editor = new Editor(restart);
const view = new AnswerView((part) => {
  editor.question = { ...editor.question, ...part };
  byId("verdict").focus();
});
/** Counts the changes, so that what waited for an earlier one is dropped. */
let generation = 0;

function stop(): void {
  ++generation;
  solver.stop();
  progress.set(null);
}

function fail(message: string): void {
  progress.set(null);
  editor.notify("error", [message]);
  if (view.hasVerdict) return;
  view.say("There is no answer: see the message below the text.");
  view.hint(button("How to type", () => {
    byId<HTMLDetailsElement>("help").open = true;
    byId("help").querySelector("summary")?.focus();
  }));
}

function hear(report: Report): boolean {
  progress.set(report.next);
  if (report.kind === "reading") editor.notify("warning", report.reading.warnings);
  if (report.kind === "error") fail(report.message);
  view.show(report);
  return report.next !== null;
}

async function ask(own: number): Promise<void> {
  const module = await engine.catch(() => null);
  if (own !== generation) return;
  const { question } = editor;
  byId<HTMLButtonElement>("share").disabled = !putInAddress(question);
  if (question.text.trim() === "") return progress.set(null);
  if (module === null) return fail("This browser cannot run the solver. It needs one from 2023 or later.");
  solver.ask({ engine: module, question }, hear, () => fail("The solver has failed, probably for want of memory."));
}

function restart(): void {
  stop();
  const own = generation;
  view.clear(editor.question.text.trim() === "" ? "Type a formula or an argument, or choose an example." : "Working…");
  progress.set("Reading");
  byId("share").textContent = "Copy link";
  setTimeout(() => void ask(own), own === 1 ? 0 : pauseMs);
}

async function share(): Promise<void> {
  putInAddress(editor.question);
  try {
    await navigator.clipboard.writeText(location.href);
    byId("share").textContent = "Copied";
  } catch {
    byId("share").textContent = "Copy the address bar";
  }
}

byId("stop").addEventListener("click", () => {
  stop();
  if (!view.hasVerdict) view.say("Stopped, with no answer.");
  view.hint(button("Start again", restart));
  byId("verdict").focus();
});
byId("share").addEventListener("click", () => void share());
addEventListener("hashchange", () => (editor.question = questionInAddress() ?? editor.question));
editor.question = questionInAddress() ?? firstExample;
