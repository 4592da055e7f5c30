import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export const pageAddress = new URL("../../build/web/index.html", import.meta.url).href;

/** The browser that CHROMIUM names, or else the one on the PATH. */
export function launch() {
  const executablePath = process.env.CHROMIUM ?? String(execFileSync("sh", ["-c", "command -v chromium"])).trim();
  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}
