// The built page in headless Chromium. .ci/run calls this after scripts/web.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch, pageAddress } from "./browser.js";

let browser;
let page;
let faults;

before(async () => (browser = await launch()));
after(() => browser.close());

beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  page.on("request", (request) => /^(blob:|data:)/.test(request.url()) || request.url().startsWith(pageAddress) || faults.push(request.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(faults, []);
});

const textOf = (selector) => page.locator(selector).first().innerText();
const open = (fields) => page.goto(`${pageAddress}#${new URLSearchParams(fields)}`);

async function verdict() {
  await page.waitForSelector("#answer[aria-busy=false]");
  return (await textOf("#verdict")).split(" ")[0];
}

async function saved(section) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`${section} button:has-text("Save")`)]);
  return download.path();
}

/** Parity constraints on a graph, which contradict each other, and take clause learning for ever. */
function hardProblem() {
  const size = 211;
  const edge = (from, step) => `e${(from + size) % size}_${step}`;
  return Array.from({ length: size }, (_, node) => {
    const edges = [1, 14, 59].flatMap((step) => [edge(node, step), edge(node - step, step)]);
    return edges.join(" xor ");
  }).join(";\n");
}

test("the file is small, has its licences, and starts with an answer", async () => {
  assert.ok(statSync(fileURLToPath(pageAddress)).size <= 6_000_000);
  await page.goto(pageAddress);
  assert.equal(await verdict(), "Invalid");
  const licences = await page.locator("footer").textContent();
  for (const words of ["Armin Biere", "Eclipse Public License", "Michael Daines", "utf8proc", "musl", "LLVM", "Expat"])
    assert.ok(licences.includes(words), words);
});

test("each example has its answer, with the reason", async () => {
  await page.goto(pageAddress);
  const found = [];
  for (const title of await page.locator("#examples optgroup option").allTextContents()) {
    await page.selectOption("#examples", title);
    found.push(await verdict());
    assert.equal(await textOf("#notes"), "", title);
    assert.ok((await page.locator("#explanation li").count()) > 0, title);
    if (/^(Invalid|Sat)/.test(found.at(-1))) await page.waitForSelector("#model svg .node");
    else if (title !== "The muddy children") assert.match(await textOf("#proof"), /has verified/);
  }
  assert.equal(found.join(" "),
    "Valid Invalid Valid Valid Invalid Invalid Valid Valid Valid Valid Unsatisfiable Valid Invalid Invalid Invalid " +
    "Invalid Valid Valid Satisfiable");
});

test("an address holds the problem, and follows the typing", async () => {
  await page.goto(`${pageAddress}#text=%5B%5Dp%20%7C-%20p&logic=t`);
  assert.equal(await verdict(), "Valid");
  assert.match(await textOf("#reading"), /□p/);
  assert.match(await textOf("#cube"), /valid in T, and in each stronger/);
  await page.fill("#text", "p & ~q % a+b=c&d #1");
  await page.selectOption("#question", "valid");
  assert.equal(await verdict(), "Invalid");
  const shared = page.url();
  await page.goto("about:blank");
  await page.goto(shared);
  assert.equal(await verdict(), "Invalid");
  assert.equal(await page.inputValue("#text"), "p & ~q % a+b=c&d #1");
  await open({ text: "p", logic: "<b>gl" });
  await page.waitForSelector("#notes .error");
  assert.match(await textOf("#notes"), /'<b>gl' is another logic/);
});

test("an error and a warning are marked at their places", async () => {
  await open({ text: "□𝑝 ∧ q\n◇𝑝 ∧ ) q" });
  assert.equal(await verdict(), "There");
  assert.match(await textOf("#notes .error"), /^Line 2, column 6 Expected a formula/);
  assert.equal(await page.locator("#marks mark.error").textContent(), ")");
  await page.fill("#text", "p & Lp");
  assert.equal(await verdict(), "Satisfiable");
  assert.equal(await page.locator("#marks mark.warning").textContent(), "Lp");
});

test("a student's stumble comes with a button that mends it", async () => {
  await open({ text: "Lp -> p", logic: "t" });
  assert.equal(await verdict(), "Satisfiable");
  assert.match(await textOf("#hint"), /may not have been read as you meant/);
  await page.click("#notes button:has-text('as operators')");
  await page.click("#hint button:has-text('whether it is valid')");
  assert.equal(await verdict(), "Valid");
  await page.fill("#text", "⊢_K4 □rain -> wet");
  await page.click("#notes button:has-text('automatic notation')");
  await page.click("#notes button:has-text('the text')");
  await page.waitForSelector("#verdict:has-text('Invalid in K4')");
  await page.fill("#text", "⊢ rain -> wet");
  assert.equal(await verdict(), "Invalid");
  assert.match(await textOf("#hint"), /no □ or ◇/);
});

test("the text that an example replaces can be had back, and a symbol undone", async () => {
  await open({ text: "r | s" });
  assert.equal(await verdict(), "Satisfiable");
  await page.selectOption("#examples", "T fails in K");
  assert.equal(await verdict(), "Invalid");
  await page.goBack();
  await page.waitForSelector("#verdict:has-text('Satisfiable')");
  await page.click("#symbols button[aria-label=not]");
  assert.match(await page.inputValue("#text"), /¬/);
  await page.keyboard.press("Control+z");
  assert.equal(await page.inputValue("#text"), "r | s");
});

test("a hard problem shows no stale answer, and can be stopped", async () => {
  await open({ text: "p" });
  assert.equal(await verdict(), "Satisfiable");
  await page.fill("#text", hardProblem());
  assert.equal(await textOf("#verdict"), "Working…");
  assert.equal(await page.locator("#answer section:visible").count(), 0);
  await page.waitForSelector("#work:has-text('Solving')");
  await page.click("#stop");
  assert.equal(await verdict(), "Stopped,");
  await page.fill("#text", "p & ~p");
  assert.equal(await verdict(), "Unsatisfiable");
});

test("names that look like HTML stay text", async () => {
  const name = "<img src=x onerror=alert(1)></script>&amp;";
  await open({ text: `<"${name}">"${name}" & ~"${name}" & <b>q`, logic: "k" });
  assert.equal(await verdict(), "Satisfiable");
  await page.waitForSelector("#model svg .node");
  for (const part of ["#reading", "#explanation", "#model svg", "#model .parts", "#model details"])
    assert.ok((await page.locator(part).textContent()).includes(name), part);
  assert.equal(await page.locator("img").count(), 0);
});

test("a world can be chosen, by mouse or by keyboard, and the picture saved", async () => {
  await open({ text: "p & <>~p", logic: "k" });
  await page.click("#model .node[data-world='1']");
  assert.match(await textOf("#model .parts"), /holds ¬p\s+$|fails p\b/);
  await page.locator("#model .worlds button").first().press("Enter");
  assert.match(await textOf("#model .parts"), /^holds p ∧ ◇¬p/);
  assert.match(readFileSync(await saved("#model"), "utf8"), /<svg.*w1/s);
  await page.locator("#cube g[aria-label^='S4']").press("Enter");
  await page.waitForSelector("#verdict:has-text('in S4')");
});

test("a saved proof is one that the program verifies", async () => {
  const text = "[](p -> q), r, <>p |- <>q";
  await open({ text, logic: "k" });
  assert.equal(await verdict(), "Valid");
  assert.deepEqual(await page.locator("#core li").allInnerTexts(), ["□(p → q)", "◇p"]);
  const program = fileURLToPath(new URL("../../scripts/run", import.meta.url));
  assert.equal(String(execFileSync(program, ["verify", "--logic", "k", "-e", text, await saved("#proof")])), "s VERIFIED\n");
});

test("a file is read in its own logic, and a large model gets a message", async () => {
  await open({ text: "p", logic: "s5" });
  const problem = "tff(l, logic, $modal == [$modalities == $modal_system_K]).\r\ntff(g, conjecture, ([.] p) => p).";
  await page.setInputFiles("#file", { name: "f.p", mimeType: "text/plain", buffer: Buffer.from(`\ufeff${problem}`, "utf16le") });
  await page.waitForSelector("#verdict:has-text('Invalid in K')");
  await page.fill("#text", "ann sees a; a | b | c | d | e | f | g | h | i | j");
  assert.equal(await verdict(), "Satisfiable");
  assert.match(await textOf("#model"), /1,024 worlds, which is too many/);
});
