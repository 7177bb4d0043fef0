/** The sample lecture, opened from its folder with no network. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect, test } from "vitest";
import { siteDir } from "../../scripts/support/paths.ts";
import { singleFileUrl } from "./support/browsers.ts";
import { frameIn, MOVING, timeOf } from "./support/frames.ts";
import { watchLettering } from "./support/lettering.ts";
import { print, squeezed } from "./support/pdf.ts";
import { headline, pixelsOf, save, settled, useChromium } from "./support/visit.ts";

const { blank } = useChromium();
const inSite = (path: string): string => pathToFileURL(join(siteDir, path)).href;
const LECTURE = "lecture/index.html";
const SHOWN = ".present iframe[src]";
const SMALL = "#scene=walk&n=300";

/** Opens the lecture at the slide that shows `scene`, or else at its first. */
async function openAt(scene: string | undefined, options: BrowserContextOptions = {}): Promise<Page> {
  const slides = (await readFile(join(siteDir, LECTURE), "utf8")).split("<section").slice(1);
  const index = slides.findIndex((slide) => new RegExp(`data-src="[^"]*scene=${scene}`).test(slide));
  const page = await blank({ offline: true, ...options });
  await watchLettering(page);
  await page.goto(`${inSite(LECTURE)}#/${scene ? index : 0}`);
  await page.waitForSelector(".reveal.ready");
  return page;
}

/** Leaves out the slides whose figures take longest, which the test that clicks through the deck has computed. */
function lightenDeck(): void {
  // The first change of state comes before the deck's script runs.
  const lighten = (): void => {
    for (const scene of ["picture", "recover", "theorem", "scale"])
      document.querySelector(`section:has([data-src*="scene=${scene}"])`)?.remove();
  };
  document.addEventListener("readystatechange", lighten, { once: true });
}

/** Runs in the deck. For each slide, as it comes up and after each click, the words that its notes quote. */
function quotesInNotes(): string[][][] {
  return [...document.querySelectorAll(".slides .notes")].map((notes) => {
    const moments: string[][] = [[]];
    for (const paragraph of notes.children) {
      if (paragraph.textContent.startsWith("Click.")) moments.push([]);
      moments.at(-1)?.push(...[...paragraph.querySelectorAll("q")].map((quote) => quote.textContent));
    }
    return moments;
  });
}

/** Runs in a figure. It does not wait for the figure's work to end, which would double the test's time. */
function wordsInFigure(): string {
  const written = [...document.querySelectorAll(".headline")].map(({ textContent }) => textContent);
  const trouble = document.querySelector(".notices, .refusal");
  return trouble?.textContent ?? [...written, ...drawnPieces.map(({ text }) => text)].join(" ");
}

/** The slide's number, how many clicks it has had, and the words that the hall sees. */
async function onTheWall(page: Page): Promise<{ slide: number; clicks: number; words: string }> {
  const wall = await page.locator(".slides > .present").evaluate((slide: HTMLElement) => ({
    slide: [...(slide.parentNode?.children ?? [])].indexOf(slide),
    clicks: slide.querySelectorAll(".fragment.visible").length,
    // biome-ignore lint/performance/useDomNodeTextContent: notes and hidden fragments must not count
    words: slide.innerText,
  }));
  const figure = await (await page.$(SHOWN))?.contentFrame();
  return { ...wall, words: `${wall.words} ${await figure?.evaluate(wordsInFigure)}`.toLowerCase() };
}

test("the page links to the lecture where that lies beside it, and its saved copies do not", async () => {
  const page = await blank({ offline: true });
  const link = page.getByRole("link", { name: "Lecture" });
  await page.goto(singleFileUrl + SMALL);
  await settled(page);
  expect(await link.count()).toBe(0);

  await page.goto(inSite("index.html") + SMALL);
  await settled(page);
  expect((await save(page, "Save the whole page")).bytes.includes(LECTURE)).toBe(false);
  await link.click();
  await page.waitForSelector(".reveal.ready");
});

test("at every click, forward and back, the slide shows what its notes quote", {
  timeout: 600_000,
}, async () => {
  const page = await openAt(undefined, { viewport: { width: 640, height: 360 } });
  await page.addStyleTag({ content: "* { transition: none !important }" });
  const moments = (await page.evaluate(quotesInNotes)).flatMap((ofSlide, slide) =>
    ofSlide.map((quotes, clicks) => ({ slide, clicks, quotes })),
  );
  expect(moments.filter(({ clicks, quotes }) => clicks > 0 && quotes.length === 0)).toEqual([]);

  const route = [...moments, ...moments.toReversed().slice(1)];
  for (const [index, { slide, clicks, quotes }] of route.entries()) {
    if (index > 0) await page.keyboard.press(index < moments.length ? "PageDown" : "PageUp");
    const missing = async () => {
      const { words, ...wall } = await onTheWall(page);
      const absent = quotes.filter((quote) => !words.includes(quote.toLowerCase()));
      return { ...wall, absent: absent.map((quote) => `“${quote}” in “${words}”`) };
    };
    await expect.poll(missing, { timeout: 90_000 }).toEqual({ slide, clicks, absent: [] });
  }
});

test("a click plays all the steps that its cue spans", async () => {
  const page = await openAt("expander", MOVING);
  await frameIn(page, SHOWN);
  await page.evaluate(() => {
    const steps = new Set();
    addEventListener("message", ({ data }) => data.settings?.scene === "expander" && steps.add(data.step));
    Object.assign(globalThis, { steps });
  });
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate("[...steps]")).toEqual(expect.arrayContaining([1, 2, 3, 4]));
});

test("the speaker's window shows the timed notes, and its clicker answers the question on the wall", async () => {
  const page = await openAt("walk");
  const frame = await frameIn(page, SHOWN);
  const poll = page.locator(".present .poll");
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  await speaker.getByText("Question 1.").waitFor();
  await speaker.locator(".pacing").waitFor();
  expect(await speaker.locator(".speaker-controls-notes .value").innerText()).toMatch(
    /^\d+:\d\d to \d+:\d\d/,
  );
  await speaker.frameLocator("#current-slide iframe").locator(".ready .present .poll").waitFor();
  expect(await poll.isVisible()).toBe(true);

  await speaker.keyboard.press("PageDown");
  await expect.poll(() => timeOf(frame)).toBe(1);
  await poll.waitFor({ state: "hidden" });
});

test("the notes fill 25 minutes, and the formulas are typeset", async () => {
  const page = await openAt("walk");
  const notes = await page.locator(".slides > section > .notes").allTextContents();
  expect(notes).toHaveLength(await page.locator(".slides > section").count());
  expect(notes.at(-1)).toMatch(/^\d+:\d\d to 25:00/);
  expect(await page.locator(".slides .katex").count()).toBeGreaterThan(0);
  expect(await page.textContent(".slides")).not.toMatch(/\\[([]/);
});

test("Ctrl+P leads to the print view, whose PDF has each figure at its marked clicks, and no controls", {
  tags: "slow",
  timeout: 600_000,
}, async () => {
  const page = await openAt("walk", MOVING);
  if (!process.env.KEEP_PDF) await page.addInitScript(lightenDeck);
  await page.keyboard.press("Control+p");
  await page.waitForSelector("html.print-pdf[data-state=ready]", { timeout: 240_000 });

  const sheets = await print(page);
  expect(sheets).toHaveLength(await page.locator(".slides section").count());
  let figures = 0;
  for (const [index, slide] of (await page.$$(".pdf-page")).entries()) {
    const frame = await (await slide.$("iframe"))?.contentFrame();
    if (!frame) continue;
    figures++;
    expect(sheets[index]?.text, frame.url()).toContain(squeezed(await headline(frame)).slice(0, 12));
    expect(sheets[index]?.colored, frame.url()).toBeGreaterThan(0.002);
  }
  expect(figures).toBeGreaterThan(5);

  const printed = sheets.map(({ text }) => text).join();
  for (const words of [
    "After 2 steps",
    "place outlasts color",
    "color outlasts place",
    "nearest representative",
  ])
    expect(printed).toContain(squeezed(words));
  for (const words of ["Predict", "Fast (ours)", "Play greedily"])
    expect(printed).not.toContain(squeezed(words));
  const planting = page.frames().find((frame) => frame.url().includes("scene=plant"));
  expect(planting && (await pixelsOf(planting, "--class-0")).count).toBeGreaterThan(100);
});

test("a link to the page or the lecture has a preview, whose picture is there", async () => {
  for (const path of ["index.html", LECTURE]) {
    const html = await readFile(join(siteDir, path), "utf8");
    expect(html).toMatch(/"og:title" content="[A-Z].*"og:description" content="[A-Z]/s);
    const png = await readFile(new URL(/"og:image" content="(.*?)"/.exec(html)?.[1] ?? "", inSite(path)));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
  }
});
