// The worker that turns what --dot writes into SVG. It answers with null if that fails.

import { instance } from "@viz-js/viz";

const graphviz = instance();
// Graphviz measures text in Helvetica, so leave room for a wider font.
const options = { format: "svg", graphAttributes: { pad: 0.25, fontsize: 10 }, nodeAttributes: { margin: "0.2,0.08" } };

onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  try {
    postMessage((await graphviz).renderString(data, options));
  } catch {
    postMessage(null);
  }
};
