// The built page in headless Chromium. Code for the page is text, because tsx adds helpers to functions.

import type { Browser, Page } from "playwright-core";
import { ensureBrowser } from "../scripts/setup/browsers.ts";
import { launchChromium, singleFileUrl } from "../tests/browser/support/browsers.ts";
import { canMeasureMemory, tabMemory } from "../tests/browser/support/memory.ts";
import { duration, median, rounded, table } from "./format.ts";

const LOADS = 5;
const BILLION = "scene=playground&n=1e9&d=3000&method=fast";
const CLICK_INTERVAL_MS = 100;
/** Chromium gives a busy worker two seconds before it ends it. */
const RELEASE_MS = 3000;

/** Notes, in ms since navigation, every frame and the first one in which each thing is on the page. */
const WATCH = `
  window.frameTimes = [];
  window.seen = {};
  requestAnimationFrame(function watch() {
    const now = performance.now();
    frameTimes.push(now);
    if (document.querySelector("[data-state=ready] .score")) seen.result ??= now;
    if (seen.result && document.querySelector("[aria-label=Play]")) seen.rest ??= now;
    const headline = document.querySelector(".headline")?.textContent ?? "";
    if (/^[1-9].* pixels known/.test(headline)) seen.pixels ??= now;
    if (headline.startsWith("All ")) seen.revealed ??= now;
    requestAnimationFrame(watch);
  });
  addEventListener("change", ({ timeStamp }) => {
    seen.change = timeStamp;
  }, true);
  window.clickDelays = [];
  addEventListener("click", ({ timeStamp }) => {
    seen.click = timeStamp;
    if (document.documentElement.dataset.state !== "working") return;
    requestAnimationFrame(() => setTimeout(() => clickDelays.push(performance.now() - timeStamp)));
  }, true);`;

async function visit<T>(browser: Browser, hash: string, look: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.addInitScript(WATCH);
    await page.goto(`${singleFileUrl}#${hash}`);
    return await look(page);
  } finally {
    await page.close();
  }
}

async function resultTime(page: Page): Promise<number> {
  await page.waitForFunction("seen.result", undefined, { polling: 250 });
  return page.evaluate("seen.result");
}

/** The times from typing each of the `degrees` to the end of all work on its graph. */
async function changeTimes(page: Page, degrees: number[]): Promise<number[]> {
  const times: number[] = [];
  for (const degree of degrees) {
    await resultTime(page);
    await page.fill("input[name=d]", String(degree));
    await page.keyboard.press("Enter");
    await page.evaluate("delete seen.result");
    times.push((await resultTime(page)) - (await page.evaluate<number>("seen.change")));
  }
  return times;
}

async function atRest(page: Page): Promise<void> {
  await page.waitForFunction("seen.rest", undefined, { polling: 250 });
}

/** The times between frames while a finished scene plays once more. */
async function frameGaps(page: Page): Promise<number[]> {
  await atRest(page);
  await page.click("[aria-label=Play]");
  await page.evaluate("frameTimes.length = 0; delete seen.rest");
  await atRest(page);
  return page.evaluate(
    "frameTimes.filter((t) => t <= seen.rest).map((t, i, all) => t - all[i - 1]).slice(1)",
  );
}

async function firstPixels(page: Page): Promise<number> {
  await page.waitForFunction("seen.pixels", undefined, { polling: 250 });
  return page.evaluate("seen.pixels");
}

/** The times between frames while the pointer sweeps over the picture. */
async function brushGaps(page: Page): Promise<number[]> {
  await firstPixels(page);
  await page.evaluate("frameTimes.length = 0");
  for (let move = 0; move < 240; move++)
    await page.mouse.move(600 + 3 * move, 450 + 200 * Math.sin(move / 20));
  return page.evaluate("frameTimes.map((t, i, all) => t - all[i - 1]).slice(1)");
}

async function revealTime(page: Page): Promise<number> {
  await firstPixels(page);
  await page.getByRole("button", { name: "Reveal all" }).click();
  await page.waitForFunction("seen.revealed", undefined, { polling: 250 });
  return page.evaluate("seen.revealed - seen.click");
}

async function repeated<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < LOADS) results.push(await measure());
  return results;
}

/** The times from a click to the next paint, for as long as the page is working. */
async function clickDelays(page: Page): Promise<number[]> {
  while (!(await page.evaluate("seen.result"))) {
    if ((await page.getAttribute("html", "data-state")) === "error")
      throw new Error("the page shows an error");
    await page.click("[title$=theme]");
    await page.waitForTimeout(CLICK_INTERVAL_MS);
  }
  return page.evaluate("clickDelays");
}

/** The tab's peak over the whole story, with Reveal all, and what it holds after a billion vertices. */
async function storyMemory(page: Page, browser: Browser): Promise<string> {
  const memory = async (waitMs = RELEASE_MS) => {
    await page.waitForSelector("html[data-state=ready]", { timeout: 300_000 });
    await page.waitForTimeout(waitMs);
    return tabMemory(browser);
  };
  await revealTime(page);
  // The system's mark of the peak was seen to fall in a long visit, so it is read after every beat.
  let peak = 0;
  while ((await page.getAttribute("html", "data-scene")) !== "playground") {
    await page.getByRole("button", { name: "Next", exact: true }).click();
    peak = Math.max(peak, (await memory(0)).peak);
  }
  await page.goto(`${singleFileUrl}#${BILLION}`);
  await memory();
  const large = await memory();
  await page.goto(`${singleFileUrl}#scene=playground`);
  const small = await memory();
  const megabytes = (bytes: number): string => `${rounded(bytes / 1e6, 2)} MB`;
  return `The tab's resident memory peaks at ${megabytes(peak)} over the whole story. It is ${megabytes(large.now)} on 10⁹ vertices, and ${megabytes(small.now)} back on a small graph.`;
}

function row(name: string, milliseconds: number[]): string[] {
  if (milliseconds.length === 0) throw new Error(`nothing was measured for: ${name}`);
  const figures = [median(milliseconds), Math.max(...milliseconds)].map((time) => duration(time / 1000));
  return [name, ...figures, rounded(milliseconds.length, 3)];
}

/** How soon the page shows a result, how smoothly it moves, whether it answers while it works, and its memory. */
export async function page(): Promise<string> {
  ensureBrowser("chrome");
  const browser = await launchChromium();
  try {
    const changes = (hash: string, degrees: number[]): Promise<number[]> =>
      visit(browser, `scene=playground&${hash}`, (tab) => changeTimes(tab, degrees));
    const rows = [
      row(
        "From opening the file to the picture's first pixels",
        await repeated(() => visit(browser, "", firstPixels)),
      ),
      row(
        "From opening the playground to its result",
        await repeated(() => visit(browser, "scene=playground", resultTime)),
      ),
      row("The same with `fast` on 10⁹ vertices", [await visit(browser, BILLION, resultTime)]),
      row(
        "From a change of the degree to the result, on 600 vertices",
        await changes("n=600", [192, 128, 96, 48, 16, 384, 240]),
      ),
      row(
        "The same near (1,200, 384), with five colors",
        await changes("n=1200&d=384&k=5", [380, 382, 386, 388, 384]),
      ),
      row(
        "From a click on Reveal all to the last pixel",
        await repeated(() => visit(browser, "", revealTime)),
      ),
      row("Between frames, under the brush", await visit(browser, "", brushGaps)),
      row(
        "Between frames, while the playground plays",
        await visit(browser, "scene=playground&step=7", frameGaps),
      ),
      row(
        "From a click to its paint, while working on 10⁹ vertices",
        await visit(browser, BILLION, clickDelays),
      ),
    ];
    const memory = canMeasureMemory ? await visit(browser, "", (tab) => storyMemory(tab, browser)) : "";
    return `${table(["Time", "Median", "Longest", "Samples"], rows)}\n\nChromium ${browser.version()}, headless. ${memory}`;
  } finally {
    await browser.close();
  }
}
