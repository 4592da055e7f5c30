// Joins the page, its scripts, the engine and the licences in one file. scripts/web runs it.

import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [root = "", emscripten = ""] = process.argv.slice(2);
const source = `${root}/src/web`;
const out = `${root}/build/web`;

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function script(name: string): string {
  const [file] = buildSync({
    entryPoints: [`${source}/${name}.ts`], bundle: true, minify: true, write: false, target: "es2022",
    alias: { "s5sat-engine": `${out}/engine/engine.mjs` }, loader: { ".s5": "text" },
    define: { "import.meta.url": "location.href" },
  }).outputFiles;
  // Within a script element, HTML gives these a meaning. In code they occur only within strings.
  return (file?.text ?? "").replace(/<(?=\/script|!--|script)/gi, "\\x3c");
}

function licences(): string {
  const system = `${emscripten}/system/lib`;
  const expat = read("/usr/share/doc/libexpat1/copyright");
  const viz = /^\/\*!(.*?)\*\//s.exec(read(`${root}/node_modules/@viz-js/viz/dist/viz.js`))?.[1] ?? "";
  const texts = {
    CaDiCaL: read(`${out}/sources/cadical/LICENSE`),
    utf8proc: read(`${out}/sources/utf8proc/LICENSE.md`),
    Emscripten: read(`${emscripten}/LICENSE`),
    musl: read(`${system}/libc/musl/COPYRIGHT`),
    "libc++, libc++abi, libunwind and compiler-rt": read(`${system}/libcxx/LICENSE.TXT`),
    "Viz.js": `${viz}\nMIT licence:\n\n${expat.slice(expat.indexOf(" Permission is hereby granted"))}`,
    "Graphviz, whose source is at graphviz.org": read("/usr/share/doc/libcgraph6/copyright"),
    Expat: expat,
  };
  const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return Object.entries(texts).map(([name, text]) => `<h3>${name}</h3><pre>${escaped(text)}</pre>`).join("\n");
}

const parts: Record<string, string> = {
  style: read(`${source}/style.css`),
  licences: licences(),
  engine: gzipSync(readFileSync(`${out}/engine/engine.wasm`), { level: 9 }).toString("base64"),
  solving: script("solving"),
  drawing: script("drawing"),
  main: script("main"),
};

writeFileSync(`${out}/index.new`, read(`${source}/index.html`).replace(/\{\{(\w+)\}\}/g, (all, name: string) => parts[name] ?? all));
renameSync(`${out}/index.new`, `${out}/index.html`);
