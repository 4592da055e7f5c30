// The question, as the part of the address after '#'.

import type { Question } from "./messages";

/** Browsers and mail programs cut longer addresses. */
const longest = 60_000;

export function questionInAddress(): Question | null {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = fields.get("text");
  if (text === null) return null;
  return {
    text,
    logic: fields.get("logic") ?? "",
    format: fields.get("format") ?? "",
    valid: fields.get("question") === "valid",
  };
}

/** Returns whether the question fits. */
export function putInAddress({ text, logic, format, valid }: Question): boolean {
  const fields = new URLSearchParams({ text });
  if (logic !== "") fields.set("logic", logic);
  if (format !== "") fields.set("format", format);
  if (valid) fields.set("question", "valid");
  const hash = fields.toString().replaceAll("+", "%20");
  const fits = hash.length <= longest;
  try {
    history.replaceState(null, "", fits ? `#${hash}` : "#");
  } catch {
    // Some browsers ration this call, and a frame may forbid it.
    return false;
  }
  return fits;
}

export function keepAddressInHistory(): void {
  try {
    history.pushState(null, "", location.hash);
  } catch {
    // As above.
  }
}
