// Sets the engine's plain text in the symbols of a textbook.

import type { Statement } from "s5sat-engine";
import { type Child, element } from "./dom";

const signs = new Map([
  ["[]", "□"], ["<>", "◇"], ["<->", "↔"], ["->", "→"], ["&", "∧"], ["|", "∨"], ["~", "¬"],
]);
const constants = new Map([["true", "⊤"], ["false", "⊥"]]);

const quoted = String.raw`"(?:[^"\\]|\\.)*"`;
const name = String.raw`[\p{L}\p{N}_']+`;
const tokens = new RegExp(
  [
    quoted,
    String.raw`(?<open>[\[<])(?<agent>${quoted}|${name})[\]>]`,
    String.raw`(?<head>Kw|E|C)_(?:\{(?<group>(?:${quoted}|[^}"])*)\}|(?<one>${name})) (?=[^-&|<]|<[^-])`,
    String.raw`\[\]|<>|<->|->|[&|~]`,
    name,
  ].join("|"),
  "gu",
);

/** In a sentence, "true" and "false" stay words. */
export function inSymbols(text: string, isSentence = false): Child[] {
  const pieces: Child[] = [];
  let end = 0;
  for (const match of text.matchAll(tokens)) {
    const { open, agent, head, group, one } = match.groups ?? {};
    pieces.push(text.slice(end, match.index));
    end = match.index + match[0].length;
    if (agent !== undefined) pieces.push(open === "[" ? "□" : "◇", element("sub", "", agent), "\u2009");
    else if (head !== undefined) pieces.push(head, element("sub", "", group ?? one ?? ""), "\u2009");
    else pieces.push(signs.get(match[0]) ?? (isSentence ? undefined : constants.get(match[0])) ?? match[0]);
  }
  return [...pieces, text.slice(end)];
}

export function formula(text: string): HTMLElement {
  return element("span", "formula", ...inSymbols(text));
}

export function statement({ text, global }: Statement): Child[] {
  return global ? [formula(text), element("span", "aside", " in all worlds")] : [formula(text)];
}
