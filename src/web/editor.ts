// The box for the text, its buttons and choices, and the marks on errors and warnings.

import { keepAddressInHistory } from "./address";
import { button, byId, type Child, element } from "./dom";
import { examples } from "./examples";
import type { Question } from "./messages";

const symbols = [
  ["¬", "not"], ["∧", "and"], ["∨", "or"], ["→", "implies"], ["↔", "if and only if"], ["□", "necessarily"],
  ["◇", "possibly"], ["⊤", "true"], ["⊥", "false"], ["⊢", "therefore"],
] as const;

/** A text box gets slow beyond this. */
const largestFile = 5_000_000;

async function textOf(file: File): Promise<string> {
  if (file.size > largestFile) throw new Error("This file is too large for the page; the program s5sat reads it.");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  if (encoding === "utf-8" && bytes.includes(0)) throw new Error("This file is not text. If it is packed, unpack it first.");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The engine speaks of the program's options. */
function forThePage(message: string): string {
  const text = message
    .replace(/(?:pass |or )?--format (textbook|polish)/g, "choose the notation “$1”")
    .replace(/with --logic (\w+)/, (_, logic: string) => `in ${logic.toUpperCase()}`)
    .replace(/the problem names the logic (.*), but this solver's is/, "the text names the logic $1, but the menu has")
    .replace("--valid", "the question “is it valid?”");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export class Editor {
  private readonly box = byId<HTMLTextAreaElement>("text");
  private readonly marks = byId("marks");
  private readonly logic = byId<HTMLSelectElement>("logic");
  private readonly format = byId<HTMLSelectElement>("format");
  private readonly asks = byId<HTMLSelectElement>("question");
  private readonly menu = byId<HTMLSelectElement>("examples");

  constructor(private readonly changed: () => void) {
    for (const control of [this.box, this.logic, this.format, this.asks]) {
      control.addEventListener("input", () => {
        this.menu.value = "";
        this.update();
      });
    }
    this.box.addEventListener("scroll", () => (this.marks.scrollTop = this.box.scrollTop));
    this.addSymbols();
    this.addExamples();
    this.acceptFiles();
  }

  get question(): Question {
    return { text: this.box.value, logic: this.logic.value, format: this.format.value, valid: this.asks.value === "valid" };
  }

  set question({ text, logic, format, valid }: Question) {
    this.box.value = text;
    this.asks.value = valid ? "valid" : "";
    for (const [select, value] of [[this.logic, logic], [this.format, format]] as const) {
      select.querySelector(".own")?.remove();
      select.value = value.toLowerCase();
      if (select.selectedIndex >= 0) continue;
      const own = element("option", "own", value);
      select.append(own);
      own.selected = true;
    }
    this.update();
  }

  /** Shows the engine's errors or warnings, and marks the place of the first. */
  notify(severity: "error" | "warning", messages: string[]): void {
    byId("notes").replaceChildren(...messages.map((message, index) => {
      const [, line, column, cause] = /^(?:<text>(?::(\d+):(\d+))?: (?:error|warning): )?(.*)$/s.exec(message) ?? [];
      const note = element("p", severity, forThePage(cause ?? message));
      note.append(...this.cures(message, severity));
      if (line === undefined) return note;
      const [start, end] = this.wordAt(Number(line), Number(column));
      if (index === 0) this.mark(start, end, severity);
      note.prepend(button(`Line ${line}, column ${column ?? ""}`, () => {
        this.box.focus();
        this.box.setSelectionRange(start, end);
      }), " ");
      return note;
    }));
    this.box.ariaInvalid = String(severity === "error");
  }

  /** Buttons for the choices that a message points to. */
  private cures(message: string, severity: string): Child[] {
    const offer = (label: string, part: Partial<Question>): Child[] => [". ", button(label, () => {
      this.question = { ...this.question, ...part };
      this.box.focus();
    })];
    if (message.includes("--format textbook")) return offer("Read L, M and K as operators", { format: "textbook" });
    if (message.includes("the problem names the logic")) return offer("Use the text's logic", { logic: "" });
    return severity === "error" && this.format.value !== "" ? offer("Try the automatic notation", { format: "" }) : [];
  }

  /** The browser's Back button then brings the old text back. */
  private replace(question: Question): void {
    keepAddressInHistory();
    this.question = question;
  }

  private update(): void {
    this.marks.replaceChildren();
    this.notify("warning", []);
    this.box.rows = Math.min(Math.max(this.box.value.split("\n", 14).length + 1, 3), 14);
    this.changed();
  }

  /** Columns count whole characters. */
  private wordAt(line: number, column: number): [number, number] {
    const lines = this.box.value.split("\n", line);
    const characters = Array.from(lines.pop() ?? "");
    const start = lines.reduce((sum, one) => sum + one.length + 1, 0) + characters.slice(0, column - 1).join("").length;
    const word = /^(?:[\p{L}\p{N}_\\]+|.)/u.exec(characters.slice(column - 1, column + 200).join(""));
    return [start, start + (word?.[0].length ?? 0)];
  }

  private mark(start: number, end: number, severity: string): void {
    const text = this.box.value;
    const pieces: Child[] = [text.slice(0, start), element("mark", severity, text.slice(start, end) || " "), `${text.slice(end)}\n`];
    this.marks.replaceChildren(...pieces);
    this.marks.scrollTop = this.box.scrollTop;
  }

  private addSymbols(): void {
    byId("symbols").append(...symbols.map(([symbol, meaning]) => {
      const made = button(symbol, () => {
        this.box.focus();
        // Only this old call keeps the box's history for undoing.
        if (document.execCommand("insertText", false, symbol)) return;
        this.box.setRangeText(symbol, this.box.selectionStart, this.box.selectionEnd, "end");
        this.box.dispatchEvent(new Event("input"));
      });
      made.title = made.ariaLabel = meaning;
      return made;
    }));
  }

  private addExamples(): void {
    for (const [label, group] of Object.entries(examples)) {
      const options = element("optgroup", "", ...group.map(({ title }) => element("option", "", title)));
      options.label = label;
      this.menu.append(options);
    }
    this.menu.addEventListener("change", () => {
      const chosen = Object.values(examples).flat().find(({ title }) => title === this.menu.value);
      if (chosen !== undefined) this.replace({ ...chosen, valid: chosen.text.includes("⊢") && this.question.valid });
    });
  }

  private acceptFiles(): void {
    const open = (file: File | undefined): void => {
      if (file === undefined) return;
      // A file may name its own logic, which the last choice would contradict.
      textOf(file).then(
        (text) => this.replace({ text, logic: "", format: "", valid: false }),
        (error: unknown) => this.notify("error", [error instanceof Error ? error.message : "This file cannot be read."]),
      );
    };
    const chooser = byId<HTMLInputElement>("file");
    byId("open").addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      open(chooser.files?.[0]);
      chooser.value = "";
    });
    document.addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    document.addEventListener("drop", (event) => {
      if (event.dataTransfer?.files.length) event.preventDefault();
      open(event.dataTransfer?.files[0]);
    });
  }
}
