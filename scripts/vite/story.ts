import { readFileSync } from "node:fs";
import { Marked, type Token } from "marked";
import type { Plugin } from "vite";
import { STYLES, typeset } from "./formulas.ts";

const SECTIONS: Record<string, "deeper" | "panel"> = { "Go deeper": "deeper", Panel: "panel" };

const markdown = new Marked({
  renderer: {
    // The page has a beat's title as its second level, and no heading for a section.
    heading: ({ text }) => `<h3>${text}</h3>`,
    code: ({ text }) => `<div class="formula">${typeset(text)}</div>`,
  },
  hooks: { postprocess: (html) => html.replace(/\$([^$]+)\$/g, "<i>$1</i>") },
});

function beatsOf(source: string): Record<string, string>[] {
  const beats: Record<string, string>[] = [];
  let [part, section] = ["", "text"];
  const add = (beat: Record<string, string>, { raw }: Token): void => {
    const figure = beat.figure === undefined ? /^`beat=([\w-]+)&(.+)`\s*$/.exec(raw) : null;
    if (figure) Object.assign(beat, { id: figure[1], figure: figure[2] });
    else beat[section] = (beat[section] ?? "") + markdown.parse(raw, { async: false });
  };
  for (const token of markdown.lexer(source)) {
    const [depth, beat] = [token.type === "heading" ? token.depth : 0, beats.at(-1)];
    const text = "text" in token ? String(token.text) : "";
    if (depth === 1) part = text;
    else if (depth === 2) {
      section = "text";
      beats.push({ part, title: text });
    } else if (depth === 3) section = SECTIONS[text] ?? fail(`the story has an unknown section, "${text}"`);
    else if (beat) add(beat, token);
  }
  return beats;
}

function fail(message: string): never {
  throw new Error(message);
}

/** Turns story.md into its beats, so that the page carries no Markdown parser. */
export function story(): Plugin {
  return {
    name: "story",
    load(id) {
      if (!id.endsWith("/story.md")) return;
      this.addWatchFile(id);
      return `import "${STYLES}"; export default ${JSON.stringify(beatsOf(readFileSync(id, "utf8")))};`;
    },
  };
}
