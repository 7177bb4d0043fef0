/** A user's own reveal.js deck, in a folder with the slide files that Share saves. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll } from "vitest";
import { press, save } from "./visit.ts";

const reveal = pathToFileURL(dirname(createRequire(import.meta.url).resolve("reveal.js"))).href;

export const snippetIn = (page: Page): Promise<string> =>
  page.getByLabel("Snippet", { exact: true }).inputValue();

const deckOf = (slides: string[]): string => `<!doctype html><link rel="icon" href="data:,">
  <script>heard = null; onmessage = ({ data }) => { heard = data }</script>
  <link rel="stylesheet" href="${reveal}/reveal.css">
  <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script src="${reveal}/reveal.js"></script><script>Reveal.initialize({ transition: "none", hash: true })</script>`;

export function useDecks(blank: (options: BrowserContextOptions) => Promise<Page>) {
  const folder = mkdtempSync(join(tmpdir(), "planted-coloring-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    /** Toggles `option`, saves the slide file into the folder, and returns its snippet. */
    async saveSlide(page: Page, option?: string): Promise<string> {
      await press(page, "Share");
      if (option) await page.getByRole("checkbox", { name: option }).click();
      const snippet = await snippetIn(page);
      await press(page, "Close");
      const { name, bytes } = await save(page, "Save the slide file");
      writeFileSync(join(folder, name), bytes);
      return snippet;
    },
    async openDeck(slides: string[], search = "", options: BrowserContextOptions = {}): Promise<Page> {
      writeFileSync(join(folder, "deck.html"), deckOf(slides));
      const page = await blank({ offline: true, viewport: { width: 1000, height: 730 }, ...options });
      await page.goto(pathToFileURL(join(folder, "deck.html")).href + search);
      await page.waitForSelector(search.includes("print") ? ".pdf-page" : ".reveal.ready");
      return page;
    },
  };
}
