import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import katex from "katex";
import type { Plugin } from "vite";

const FORMULAS = "virtual:formulas";
const STYLES = "virtual:formulas.css";

function typeset(name: string, tex: string): string {
  try {
    return katex.renderToString(tex, { displayMode: true });
  } catch (cause) {
    throw new Error(`the formula "${name}" is not valid TeX: ${cause}`, { cause });
  }
}

/** KaTeX's own sheet would inline all of its fonts. The page loads the two that it needs. */
function stylesWithoutFonts(): string {
  const path = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  return readFileSync(path, "utf8").replace(/@font-face\s*\{[^}]*\}/g, "");
}

/** Turns a JSON file of TeX into a module of HTML, so that the page carries no typesetter. */
export function formulas(file: string): Plugin {
  return {
    name: "formulas",
    resolveId: (id) => (id === FORMULAS || id === STYLES ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${STYLES}`) return stylesWithoutFonts();
      if (id !== `\0${FORMULAS}`) return;
      this.addWatchFile(file);
      const sources: Record<string, string> = JSON.parse(readFileSync(file, "utf8"));
      const entries = Object.entries(sources).map(([name, tex]) => [name, typeset(name, tex)]);
      return `import "${STYLES}"; export default ${JSON.stringify(Object.fromEntries(entries))};`;
    },
  };
}
