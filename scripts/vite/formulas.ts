import { readFileSync } from "node:fs";
import temml from "temml";
import type { Plugin } from "vite";

const ID = "virtual:formulas";
const RESOLVED_ID = `\0${ID}`;

/** TeX between dollar signs is set inline, and any other as a displayed formula. */
function typeset(name: string, tex: string): string {
  const inline = /^\$(.*)\$$/s.exec(tex)?.[1];
  try {
    return temml.renderToString(inline ?? tex, { displayMode: inline === undefined, throwOnError: true });
  } catch (cause) {
    throw new Error(`the formula "${name}" is not valid TeX: ${cause}`, { cause });
  }
}

/** Turns a JSON file of TeX into a module of MathML, so that the page carries no typesetter. */
export function formulas(file: string): Plugin {
  return {
    name: "formulas",
    resolveId: (id) => (id === ID ? RESOLVED_ID : undefined),
    load(id) {
      if (id !== RESOLVED_ID) return;
      this.addWatchFile(file);
      const sources: Record<string, string> = JSON.parse(readFileSync(file, "utf8"));
      const entries = Object.entries(sources).map(([name, tex]) => [name, typeset(name, tex)]);
      return `export default ${JSON.stringify(Object.fromEntries(entries))};`;
    },
  };
}
