/** The sample lecture, opened from its folder with no network. */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect, test } from "vitest";
import { siteDir } from "../../scripts/support/paths.ts";
import { singleFileUrl } from "./support/browsers.ts";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import { print, squeezed } from "./support/pdf.ts";
import { headline, save, settled, useChromium } from "./support/visit.ts";

const { blank } = useChromium();
const inSite = (path: string): string => pathToFileURL(join(siteDir, path)).href;
const LECTURE = "lecture/index.html";
const SHOWN = ".present iframe[src]";
const SMALL = "#scene=walk&n=300";

/** Opens the lecture at the slide that shows `scene`, without computing the picture on the first. */
async function openAt(scene: string, options: BrowserContextOptions = {}): Promise<Page> {
  const slides = (await readFile(join(siteDir, LECTURE), "utf8")).split("<section").slice(1);
  const index = slides.findIndex((slide) => new RegExp(`data-src="[^"]*scene=${scene}`).test(slide));
  const page = await blank({ offline: true, ...options });
  await page.goto(`${inSite(LECTURE)}#/${index}`);
  await page.waitForSelector(".reveal.ready");
  return page;
}

/** The scale scene and the large picture are most of the work in printing the deck. */
function lightenDeck(): void {
  // The first change of state comes before the deck's script runs.
  const lighten = (): void => {
    document.querySelector('section:has([data-src*="scene=scale"])')?.remove();
    document.querySelector('[data-src*="scene=picture"]')?.setAttribute("data-in-print", "pictureSize=small");
  };
  document.addEventListener("readystatechange", lighten, { once: true });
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

test("the clicker steps through a figure, turns the page, and finds the figure finished on the way back", async () => {
  const page = await openAt("walk");
  const frame = await frameIn(page, SHOWN);
  const last = await lastStepOf(frame);
  await expect.poll(() => page.locator(".present [data-steps] .fragment").count()).toBe(last);
  expect(await timeOf(frame)).toBe(0);
  const slide = await page.waitForSelector(".slides > .present");
  for (const _ of await slide.$$(".fragment")) await page.keyboard.press("PageDown");
  await expect.poll(() => timeOf(frame)).toBe(last);

  await page.keyboard.press("PageDown");
  expect(await slide.getAttribute("class")).toContain("past");
  await page.keyboard.press("PageUp");
  await expect.poll(async () => timeOf(await frameIn(page, SHOWN))).toBe(last);
});

test("the clicker lengthens the filter's walks, opens its spectrum, and undoes both", async () => {
  const page = await openAt("filter");
  const frame = await frameIn(page, SHOWN);
  const clicks = [
    ["PageDown", "After 2 steps"],
    ["PageDown", "After 3 steps"],
    ["PageDown", "This filter"],
    ["PageUp", "After 3 steps"],
    ["PageUp", "After 2 steps"],
    ["PageUp", "After 1 step"],
  ] as const;
  expect(await headline(frame)).toContain("After 1 step");
  for (const [key, words] of clicks) {
    await page.keyboard.press(key);
    await expect.poll(() => headline(frame)).toContain(words);
  }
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
  await speaker.frameLocator("#current-slide iframe").locator(".present [data-steps] *").first().waitFor({
    state: "attached",
  });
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

test("Ctrl+P leads to the print view, whose PDF has one page a slide and every figure finished", {
  timeout: 600_000,
}, async () => {
  const page = await openAt("walk", MOVING);
  if (!process.env.KEEP_PDF) await page.addInitScript(lightenDeck);
  await page.keyboard.press("Control+p");
  await page.waitForSelector("html.print-pdf[data-state=ready]", { timeout: 500_000 });

  const sheets = await print(page);
  expect(sheets).toHaveLength(await page.locator(".slides section").count());
  let figures = 0;
  for (const [index, slide] of (await page.$$(".pdf-page")).entries()) {
    const frame = await (await slide.$("iframe"))?.contentFrame();
    if (!frame) continue;
    figures++;
    expect(sheets[index]?.text, frame.url()).toContain(squeezed(await headline(frame)).slice(0, 12));
    expect(sheets[index]?.colored, frame.url()).toBeGreaterThan(0.002);
    if (await frame.getByLabel("Time", { exact: true }).count())
      expect(await timeOf(frame)).toBe(await lastStepOf(frame));
  }
  expect(figures).toBeGreaterThan(5);
});
