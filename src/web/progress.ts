// The line that says what is being done, with the button that stops it.

import { byId } from "./dom";

export class Progress {
  private readonly line = byId("progress");
  private timer: ReturnType<typeof setInterval> | undefined;
  private work = "";

  /** Null when all is done. The line appears only once the work has taken a moment. */
  set(work: string | null): void {
    this.work = work ?? "";
    byId("answer").ariaBusy = String(work !== null);
    if (work === null) {
      clearInterval(this.timer);
      this.timer = undefined;
      this.line.hidden = true;
      return;
    }
    const start = performance.now();
    this.timer ??= setInterval(() => {
      this.line.hidden = false;
      byId("work").textContent = `${this.work}… ${Math.floor((performance.now() - start) / 1000)} s`;
    }, 400);
  }
}
