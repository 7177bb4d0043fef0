import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import katex from "katex";
import type { Plugin } from "vite";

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

/** Turns each imported `.tex` file into HTML, so that the page carries no typesetter. */
export function formulas(): Plugin {
  return {
    name: "formulas",
    resolveId: (id) => (id === STYLES ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${STYLES}`) return stylesWithoutFonts();
      if (!id.endsWith(".tex")) return;
      this.addWatchFile(id);
      return `import "${STYLES}"; export default ${JSON.stringify(typeset(id, readFileSync(id, "utf8")))};`;
    },
  };
}
