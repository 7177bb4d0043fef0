import { readFileSync } from "node:fs";
import { range } from "d3-array";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const QUERY = "?text-weights";
/** All that the Latin and Greek fonts hold lies below this. */
const CHARACTERS = range(0x20, 0x3000)
  .map((code) => String.fromCodePoint(code))
  .join("");

/** Imports a variable font as a `data:` URL, with only the weights that the page sets. That saves a third of it. */
export function textWeights(): Plugin {
  return {
    name: "text-weights",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(QUERY)) return;
      const font = await subsetFont(readFileSync(id.slice(0, -QUERY.length)), CHARACTERS, {
        targetFormat: "woff2",
        variationAxes: { wght: { min: 400, max: 600 } },
      });
      return `export default "data:font/woff2;base64,${font.toString("base64")}";`;
    },
  };
}
