/** The sample lecture, opened from its folder with no network. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { siteDir } from "../../scripts/support/paths.ts";
import { singleFileUrl } from "./support/browsers.ts";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import { print, squeezed } from "./support/pdf.ts";
import { headline, save, settled, useChromium } from "./support/visit.ts";

const { blank } = useChromium();
const inSite = (path: string): string => pathToFileURL(join(siteDir, path)).href;
const SMALL = "#scene=walk&n=300";

test("the page links to the lecture where that lies beside it, and its saved copies do not", async () => {
  const page = await blank({ offline: true });
  const link = page.getByRole("link", { name: "Lecture" });
  await page.goto(singleFileUrl + SMALL);
  await settled(page);
  expect(await link.count()).toBe(0);

  await page.goto(inSite("index.html") + SMALL);
  await settled(page);
  expect((await save(page, "Save the whole page")).bytes.includes("lecture/index.html")).toBe(false);
  await link.click();
  await page.waitForSelector(".reveal.ready");
});

test("the clicker steps through a figure, turns the page, and finds the figure finished on the way back", async () => {
  const page = await blank({ offline: true });
  await page.goto(inSite("lecture/index.html"));
  await page.waitForSelector(".reveal.ready");
  const walk = 'iframe[data-src*="scene=walk"]';
  await page.evaluate((selector) => {
    const slides = [...document.querySelectorAll(".slides > section")];
    location.hash = `/${slides.findIndex((slide) => slide.querySelector(selector))}`;
  }, walk);

  const shown = `.present ${walk}[src]`;
  const frame = await frameIn(page, shown);
  const last = await lastStepOf(frame);
  await expect.poll(() => page.locator(".present [data-steps] .fragment").count()).toBe(last);
  expect(await timeOf(frame)).toBe(0);
  const slide = await page.waitForSelector(".slides > .present");
  for (const _ of await slide.$$(".fragment")) await page.keyboard.press("PageDown");
  await expect.poll(() => timeOf(frame)).toBe(last);

  await page.keyboard.press("PageDown");
  expect(await slide.getAttribute("class")).toContain("past");
  await page.keyboard.press("PageUp");
  const again = await frameIn(page, shown);
  await expect.poll(() => timeOf(again)).toBe(last);
});

test("Ctrl+P leads to the print view, whose PDF has one page a slide and every figure finished", {
  timeout: 600_000,
}, async () => {
  const page = await blank({ offline: true, ...MOVING });
  await page.goto(inSite("lecture/index.html"));
  await page.waitForSelector(".reveal.ready");
  const slideCount = await page.locator(".slides > section").count();
  await page.keyboard.press("Control+p");
  await page.waitForSelector("html.print-pdf[data-state=ready]", { timeout: 500_000 });

  const sheets = await print(page);
  expect(sheets).toHaveLength(slideCount);
  let figures = 0;
  for (const [index, slide] of (await page.$$(".pdf-page")).entries()) {
    const frame = await (await slide.$("iframe"))?.contentFrame();
    if (!frame) continue;
    figures++;
    expect(sheets[index]?.text, frame.url()).toContain(squeezed(await headline(frame)).slice(0, 12));
    expect(sheets[index]?.colored, frame.url()).toBeGreaterThan(0.002);
    if (await frame.getByLabel("Time").count()) expect(await timeOf(frame)).toBe(await lastStepOf(frame));
  }
  expect(figures).toBeGreaterThan(5);
});
