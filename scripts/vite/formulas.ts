import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import katex from "katex";
import type { Plugin } from "vite";

export const STYLES = "virtual:formulas.css";

/** `\( … \)` in a line, or `\[ … \]` on its own. Scripts are matched only to be passed over. */
const TEX_IN_HTML = /<script\b.*?<\/script>|\\\((.+?)\\\)|\\\[(.+?)\\\]/gs;

export function typeset(tex: string, displayMode = true): string {
  try {
    return katex.renderToString(tex, { displayMode });
  } catch (cause) {
    throw new Error(`the formula "${tex}" is not valid TeX: ${cause}`, { cause });
  }
}

function typesetWithin(html: string): string {
  return html.replace(TEX_IN_HTML, (match, inline?: string, displayed?: string) => {
    const tex = inline ?? displayed;
    return tex === undefined ? match : typeset(tex, inline === undefined);
  });
}

/** KaTeX's own sheet would inline all of its fonts. The page loads the two that it needs. */
function stylesWithoutFonts(): string {
  const path = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  return readFileSync(path, "utf8").replace(/@font-face\s*\{[^}]*\}/g, "");
}

/**
 * Typesets the TeX in an HTML file, so that no page carries a typesetter.
 * A page with TeX in its HTML imports `virtual:formulas.css` itself.
 */
export function formulas(): Plugin {
  return {
    name: "formulas",
    transformIndexHtml: { order: "pre", handler: typesetWithin },
    resolveId: (id) => (id === STYLES ? `\0${id}` : undefined),
    load: (id) => (id === `\0${STYLES}` ? stylesWithoutFonts() : undefined),
  };
}
