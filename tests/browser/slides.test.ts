/** Share's slide files and snippets, in a user's own reveal.js deck that is opened from a folder. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import { print, squeezed } from "./support/pdf.ts";
import {
  clickVertex,
  expectRecovered,
  go,
  headline,
  press,
  queried,
  save,
  useChromium,
} from "./support/visit.ts";

const { visit, blank, url } = useChromium();
const folder = mkdtempSync(join(tmpdir(), "planted-coloring-"));
afterAll(() => rmSync(folder, { recursive: true }));

const reveal = pathToFileURL(dirname(createRequire(import.meta.url).resolve("reveal.js"))).href;
const snippetIn = (page: Page) => page.getByLabel("Snippet", { exact: true }).inputValue();

/** Saves the slide file into the folder, and returns its snippet. */
async function saveSlide(page: Page, option?: string): Promise<string> {
  await press(page, "Share");
  if (option) await page.getByRole("checkbox", { name: option }).click();
  const snippet = await snippetIn(page);
  await press(page, "Close");
  const { name, bytes } = await save(page, "Save the slide file");
  writeFileSync(join(folder, name), bytes);
  return snippet;
}

const deckOf = (slides: string[]): string => `<!doctype html><link rel="icon" href="data:,">
  <script>heard = null; onmessage = ({ data }) => { heard = data }</script>
  <link rel="stylesheet" href="${reveal}/reveal.css">
  <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script src="${reveal}/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`;

async function openDeck(slides: string[], search = "", options = {}): Promise<Page> {
  writeFileSync(join(folder, "deck.html"), deckOf(slides));
  const page = await blank({ offline: true, viewport: { width: 1000, height: 730 }, ...options });
  await page.goto(pathToFileURL(join(folder, "deck.html")).href + search);
  await page.waitForSelector(search ? ".pdf-page" : ".reveal.ready");
  return page;
}

test("two slides of one scene each keep their own graph", async () => {
  const page = await visit("n=300&planting=none");
  const unplanted = await saveSlide(page);
  await go(page, "n=300");
  const deck = await openDeck([unplanted, await saveSlide(page)]);

  expect(await (await frameIn(deck)).textContent(".doubt")).toContain("Nothing was planted");
  await deck.keyboard.press("PageDown");
  await expectRecovered(await frameIn(deck, "section + section iframe"));
});

test("each tool's snippet names the saved file by a relative address without a #", async () => {
  const page = await visit("n=300");
  const { name } = await save(page, "Save the slide file");
  await press(page, "Share");
  const html = await snippetIn(page);
  expect(html).toContain(`src="${name}"`);
  await press(page, "Quarto");
  expect(await snippetIn(page)).toBe(`\`\`\`{=html}\n${html}\n\`\`\``);
  await press(page, "Slidev");
  expect(await snippetIn(page)).toContain(`:src="base + '${name}'"`);
  await press(page, "Jupyter");
  expect(await snippetIn(page)).toContain(`IFrame("${name}"`);
});

test("a slide saved with Autoplay plays, though the page rested or was paused", async () => {
  const page = await visit("scene=walk&n=300", MOVING);
  const untouched = await saveSlide(page);
  await go(page, "scene=walk&n=300&step=1");
  expect(await saveSlide(page)).toBe(untouched);
  const frame = await frameIn(await openDeck([untouched], "", MOVING));
  await expect.poll(() => timeOf(frame)).toBeGreaterThan(1);
});

test("a clicker steps through a figure, both ways, before it turns the page", async () => {
  const deck = await openDeck([await saveSlide(await visit("scene=walk&n=300"), "Clicker"), "The end"]);
  const frame = await frameIn(deck);
  const last = await lastStepOf(frame);
  await expect.poll(() => deck.locator(".fragment").count()).toBe(last);
  const click = async (key: string, slide: number, step: number): Promise<void> => {
    await deck.keyboard.press(key);
    await expect
      .poll(async () => [await deck.evaluate("Reveal.getIndices().h"), await timeOf(frame)])
      .toEqual([slide, step]);
  };

  for (let step = 1; step <= last; step++) await click("PageDown", 0, step);
  await click("PageDown", 1, last);
  await click("PageUp", 0, last);
  await click("PageUp", 0, last - 1);

  // With the focus left inside the frame, the key goes round by way of the deck.
  await frame.getByRole("button", { name: "Reset" }).focus();
  expect(await deck.evaluate(() => document.activeElement?.tagName)).toBe("IFRAME");
  await click("PageUp", 0, last - 2);
});

test("a click finds its vertex on a scaled slide, and gives the keys back to the deck", async () => {
  const deck = await openDeck([await saveSlide(await visit("n=300")), "The end"], "", {
    viewport: { width: 700, height: 520 },
  });
  const frame = await frameIn(deck);
  for (const [color, letter] of ["A", "B", "C"].entries()) {
    await clickVertex(deck, frame, color);
    expect((await queried(frame)).letter).toBe(letter);
  }
  await expect.poll(() => deck.evaluate(() => document.activeElement?.tagName)).toBe("BODY");
});

test("a printed deck shows each figure finished, also one that was never on screen", async () => {
  const page = await visit("scene=walk&n=300&step=100");
  const finished = squeezed(await headline(page));
  await go(page, "scene=walk&n=300&step=0");
  const [waiting = ""] = (await saveSlide(page, "Autoplay")).split("<script>");
  const deck = await openDeck([waiting, "Words", waiting], "?print-pdf", MOVING);
  for (const frame of deck.frames().slice(1))
    await frame.waitForSelector("html[data-state=ready] canvas", { state: "attached" });
  expect(await timeOf(await frameIn(deck))).toBe(0);

  const [first, words, last] = await print(deck);
  expect(words).toEqual({ text: "Words", colored: 0 });
  for (const sheet of [first, last]) {
    expect(sheet?.text).toContain(finished);
    expect(sheet?.text).not.toContain("Walkers");
    expect(sheet?.colored).toBeGreaterThan(0.002);
  }
});

test("the picture is revealed for printing, though it waits for a click on screen", async () => {
  const deck = await openDeck(
    [await saveSlide(await visit("scene=picture&pictureSize=small"))],
    "?print-pdf",
    MOVING,
  );
  await expect
    .poll(() => deck.evaluate("heard"), { timeout: 90_000 })
    .toMatchObject({ state: "ready", step: 2, lastStep: 2 });
  expect((await print(deck))[0]?.colored).toBeGreaterThan(0.1);
});

test.each(["print-pdf", "print=true"])(
  "in a deck of its own origin at ?%s, a figure opens finished",
  async (search) => {
    const page = await blank(MOVING);
    const body =
      '<link rel="icon" href="data:,"><iframe src="index.html#embed=1&scene=walk&n=300&autoplay=0" width="700" height="420"></iframe>';
    await page.route("**/deck.html*", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.goto(url(`deck.html?${search}`));
    const frame = await frameIn(page);
    expect(await timeOf(frame)).toBe(await lastStepOf(frame));
  },
);
