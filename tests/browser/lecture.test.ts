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
const SMALL = "#version=2&scene=walk&n=300";

/** Runs in the deck, before its script. */
function keepSlides(scenes: string[]): void {
  const keep = (): void => {
    const shows = scenes.map((scene) => `[data-src*="scene=${scene}&"]`);
    for (const slide of document.querySelectorAll(`.slides > section:not(:has(${shows}))`)) slide.remove();
  };
  document.addEventListener("readystatechange", keep, { once: true });
}

/** Opens the lecture, or only those of its slides that show `scenes`. */
async function open(scenes?: string[], options: BrowserContextOptions = {}): Promise<Page> {
  const page = await blank({ offline: true, viewport: { width: 640, height: 360 }, ...options });
  await watchLettering(page);
  if (scenes) await page.context().addInitScript(keepSlides, scenes);
  await page.goto(inSite(LECTURE));
  await page.waitForSelector(".reveal.ready");
  await page.addStyleTag({ content: "* { transition: none !important }" });
  return page;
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

/** Runs in a figure. It does not wait for the figure's work to end. */
function wordsInFigure(): string {
  const written = [...document.querySelectorAll(".headline, .panel :is(h2, .note)")].map(
    ({ textContent }) => textContent,
  );
  const trouble = document.querySelector(".notices, .refusal");
  // Of the playground's three canvases, only the one drawn last is on record.
  const drawn = document.querySelector(".panel") ? [] : drawnPieces.map(({ text }) => text);
  return trouble?.textContent ?? [...written, ...drawn].join(" ");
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

interface Moment {
  slide: number;
  clicks: number;
  quotes: string[];
}

async function momentsOf(page: Page): Promise<Moment[]> {
  const slides = await page.evaluate(quotesInNotes);
  return slides.flatMap((ofSlide, slide) => ofSlide.map((quotes, clicks) => ({ slide, clicks, quotes })));
}

async function expectMoment(page: Page, { slide, clicks, quotes }: Moment): Promise<void> {
  const missing = async () => {
    const { words, ...wall } = await onTheWall(page);
    const absent = quotes.filter((quote) => !words.includes(quote.toLowerCase()));
    return { ...wall, absent: absent.map((quote) => `“${quote}” in “${words}”`) };
  };
  await expect.poll(missing, { timeout: 90_000 }).toEqual({ slide, clicks, absent: [] });
}

/** Clicks to the end and back, and reloads at each slide's first click. Each moment must end in the same words. */
async function expectSameByEveryRoute(page: Page): Promise<void> {
  const moments = await momentsOf(page);
  const seen = new Map<Moment, string>();
  async function look(moment: Moment): Promise<void> {
    await expectMoment(page, moment);
    if (await page.$(SHOWN)) await frameIn(page, SHOWN);
    const words = async () => (await onTheWall(page)).words;
    if (!seen.has(moment)) seen.set(moment, await words());
    await expect.poll(words).toBe(seen.get(moment));
  }
  for (const [index, moment] of [...moments, ...moments.toReversed().slice(1)].entries()) {
    if (index > 0) await page.keyboard.press(index < moments.length ? "PageDown" : "PageUp");
    await look(moment);
    if (index < moments.length || moment.clicks !== 1) continue;
    // reveal.js writes its address at most once a second.
    await page.waitForURL(({ hash }) => hash === `#/${moment.slide}/0/0`);
    await page.reload();
    await look(moment);
  }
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

test("at every click, the slide shows what its notes quote", { timeout: 600_000 }, async () => {
  const page = await open();
  const moments = await momentsOf(page);
  expect(moments.filter(({ clicks, quotes }) => clicks > 0 && quotes.length === 0)).toEqual([]);
  for (const moment of moments) {
    await expectMoment(page, moment);
    await page.keyboard.press("PageDown");
  }
  expect(await onTheWall(page)).toMatchObject({ slide: moments.at(-1)?.slide });

  const notes = await page.locator(".slides > section > .notes").allTextContents();
  expect(notes).toHaveLength(await page.locator(".slides > section").count());
  expect(notes.at(-1)).toMatch(/^\d+:\d\d to 25:00/);
  expect(await page.locator(".slides .katex").count()).toBeGreaterThan(0);
  expect(await page.textContent(".slides")).not.toMatch(/\\[([]/);
});

test("cues that change settings give the same figure forward, back and after a reload", async () => {
  await expectSameByEveryRoute(await open(["expander", "opponent"]));
});

test("every slide reads the same forward, back and after a reload", {
  tags: "slow",
  timeout: 1_200_000,
}, async () => {
  await expectSameByEveryRoute(await open());
});

test("a click plays all the steps that its cue spans", async () => {
  const page = await open(["expander"], MOVING);
  await frameIn(page, SHOWN);
  await page.evaluate(() => {
    const steps = new Set();
    addEventListener("message", ({ data }) => data.settings?.scene === "expander" && steps.add(data.step));
    Object.assign(globalThis, { steps });
  });
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate("[...steps]")).toEqual(expect.arrayContaining([1, 2, 3, 4]));
});

test("the speaker's window keeps the current note in view, and its clicker answers the question", async () => {
  const page = await open(["walk", "meet"], { viewport: { width: 1100, height: 700 } });
  const frame = await frameIn(page, SHOWN);
  const poll = page.locator(".present .poll");
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const notes = speaker.locator(".speaker-controls-notes .value");
  async function expectNote(words: string): Promise<void> {
    const current = notes.locator("p:visible:not(.later)");
    await expect.poll(() => current.first().textContent()).toContain(words);
    const bottom = await current.last().evaluate((note) => note.getBoundingClientRect().bottom / innerHeight);
    expect(bottom).toBeLessThan(1);
    // The window's own copy of the deck reports back, and would undo a click that came before that.
    const copy = speaker.frameLocator("#current-slide iframe").locator(".present .notes > p:not([hidden])");
    await expect.poll(() => copy.first().textContent()).toContain(words);
  }
  await expectNote("With probes");
  await speaker.locator(".pacing").waitFor();
  expect(await notes.innerText()).toMatch(/^\d+:\d\d to \d+:\d\d/);
  await speaker.frameLocator("#current-slide iframe").locator(".ready .present .poll").waitFor();
  expect(await poll.isVisible()).toBe(true);

  await speaker.keyboard.press("PageDown");
  await expect.poll(() => timeOf(frame)).toBe(1);
  await poll.waitFor({ state: "hidden" });
  await expectNote("After 1 step");

  await page.evaluate(() => location.assign("#/1"));
  await expectNote("Two walkers");
  await page.keyboard.press("PageUp");
  await expectNote("The same as bars");
});

test("the browser's menu prints the way to the handout, and leaves the figure where it was", async () => {
  const page = await open(["walk"]);
  const frame = await frameIn(page, SHOWN);
  const sheets = await print(page);
  expect(sheets.map(({ text }) => text)).toEqual([expect.stringContaining(`${LECTURE}?print-pdf`)]);
  await settled(frame);
  await expect.poll(() => timeOf(frame)).toBe(0);
});

test("Ctrl+P leads to the print view, whose PDF has each figure at its marked clicks, and no controls", {
  tags: "slow",
  timeout: 600_000,
}, async () => {
  const page = await open(undefined, MOVING);
  await page.keyboard.press("Control+p");
  await page.waitForSelector("html.print-pdf[data-state=ready]", { timeout: 480_000 });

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
    "4 of 64 meet",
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
