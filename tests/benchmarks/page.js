// The page's engine beside the program: node tests/benchmarks/page.js PROGRAM < LIST
// Each line of the list has a logic, a tab and a file. It needs scripts/web to have run.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import create from "../../build/web/engine/engine.mjs";

const seconds = 5;
const bytes = readFileSync(new URL("../../build/web/engine/engine.wasm", import.meta.url));
const { Session } = await create({
  instantiateWasm: (imports, done) => WebAssembly.instantiate(bytes, imports).then(({ instance }) => done(instance)),
});

function timed(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function inEngine(logic, file) {
  const session = new Session();
  const reading = session.read(readFileSync(file, "utf8"), logic, "", false, 30);
  session.setTimeLimit(seconds);
  const outcome = reading.error ? reading : session.solve();
  session.delete();
  return outcome.error ?? outcome.value;
}

function inProgram(logic, file) {
  const { status } = spawnSync(process.argv[2], ["-q", "-t", String(seconds), "--logic", logic, file]);
  return status === 0 ? null : status === 1 ? "an error" : status === 10;
}

const ratios = [];
const [, startUp] = timed(() => spawnSync(process.argv[2], ["--version"]));
for (const line of readFileSync(0, "utf8").trim().split("\n")) {
  const [logic, file] = line.split("\t");
  const [expected, native] = timed(() => inProgram(logic, file));
  const [answer, own] = timed(() => inEngine(logic, file));
  if (answer !== expected) console.log(`${file}: the engine gives ${answer}, and the program ${expected}`);
  ratios.push({ ratio: own / native, isLong: native > 10 * startUp });
}
for (const [name, some] of [["all", ratios], ["those that take ten times the program's start", ratios.filter((one) => one.isLong)]]) {
  const mean = Math.exp(some.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / some.length);
  console.log(`${name}: ${some.length} files, ${mean.toFixed(2)} times the program's time`);
}
