/** A few views in a small window, on a slide and on a phone. The labels of every chart are tested in Node. */
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import UPNG from "upng-js";
import { expect, test } from "vitest";
import { beats } from "../../www/model/story.ts";
import { accountOf, choose, NUMBERED_ROWS, offer } from "./support/graph-file.ts";
import { lettering, misprints, watchLettering } from "./support/lettering.ts";
import { go, IDLE, press, SMALL, settled, useChromium } from "./support/visit.ts";

const { visit, blank, url } = useChromium();

const SCREENS = {
  page: { width: 1280, height: 680, colorScheme: "light", settings: "" },
  slide: { width: 960, height: 540, colorScheme: "light", settings: "&embed=1" },
  phone: { width: 320, height: 640, colorScheme: "dark", settings: "" },
} as const;
const SMALLEST_SLIDE = { width: 640, height: 360 };
type Screen = keyof typeof SCREENS;

async function useScreen(page: Page, screen: Screen): Promise<void> {
  const { width, height, colorScheme } = SCREENS[screen];
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height });
  await settled(page);
}

async function obstacles(page: Page): Promise<string[]> {
  if (!(await page.evaluate("window.axe !== undefined"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (globalThis as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ...(overflow > 0 ? [`the page is ${overflow} px too wide`] : []),
  ];
}

async function watched(hash: string): Promise<Page> {
  const page = await blank({ viewport: SCREENS.page });
  await watchLettering(page);
  await page.goto(url(`#${hash}`));
  await settled(page);
  return page;
}

/** What needs scrolling, of what should be in sight. */
function misfits(page: Page): Promise<string[]> {
  return page.$$eval(".figure, .toolbar, .way-on, .ways-further, .side", (parts) =>
    parts.flatMap((part) => {
      const isBelow = part.getBoundingClientRect().bottom > innerHeight + 1;
      const scrolls = part.matches(".side") && part.scrollHeight > part.clientHeight;
      return isBelow || scrolls ? `${part.className} does not fit` : [];
    }),
  );
}

async function faultsOn(page: Page, screen: Screen): Promise<string[]> {
  const pieces = await lettering(page);
  // A slide's controls wait out of sight.
  const controls =
    screen === "slide" && (await page.isVisible(".toolbar")) ? await lettering(page, ".toolbar") : [];
  const small = [...pieces, ...controls].filter(({ size }) => screen === "slide" && size < 16);
  // A slide's foot has room for one line, and a second would cover the caption.
  const tallCredits = await page.$$eval(
    ".foot .credit",
    (credits) =>
      credits.filter((credit) => credit.clientHeight > Number(credit.closest(".foot")?.clientHeight)).length,
  );
  return [
    ...(tallCredits > 0 ? ["the credit covers the caption"] : []),
    ...[pieces, controls].flatMap(misprints),
    ...small.map(({ text }) => `“${text}” is small`),
    ...(screen === "phone" ? [] : await misfits(page)),
  ];
}

/** The faults of each view on each screen. */
async function survey(views: string[]): Promise<string[]> {
  const page = await watched(IDLE);
  const faults: string[] = [];
  for (const view of views) {
    for (const screen of ["page", "phone", "slide"] as const) {
      await useScreen(page, screen);
      await go(page, `${view}${SCREENS[screen].settings}&theme=${SCREENS[screen].colorScheme}`);
      const found = [...(await faultsOn(page, screen)), ...(await obstacles(page))];
      faults.push(...found.map((fault) => `${fault}, on a ${screen} at ${view}`));
    }
    await page.setViewportSize(SMALLEST_SLIDE);
    await settled(page);
    faults.push(...(await misfits(page)).map((fault) => `${fault}, on the smallest slide at ${view}`));
  }
  return faults;
}

test("the opening, a beat with two charts, a table and the playground fit, and are legible and accessible", async () => {
  const views = [
    "beat=picture&pictureSize=small&step=0.1",
    "beat=longer",
    "beat=caveats",
    "scene=playground",
  ];
  expect(await survey(views.map((view) => `version=2&${view}`))).toEqual([]);
});

test("so does every other beat, and the limits", { tags: "slow", timeout: 900_000 }, async () => {
  expect(await survey([...beats.map(({ id }) => `beat=${id}`), "scene=limits&size=150"])).toEqual([]);
});

test("a figure is drawn again in the frame in which its size changes, so it is never seen stretched", async () => {
  const page = await visit("version=2&beat=dozen");
  const stretch = await page.$eval("canvas", async (canvas) => {
    canvas.style.width = "50%";
    // Observers are told in the order in which they were made, just before the frame is shown.
    await new Promise((resolve) => new ResizeObserver(resolve).observe(canvas));
    return canvas.width / canvas.height / (canvas.clientWidth / canvas.clientHeight);
  });
  expect(stretch).toBeCloseTo(1);
});

test("text that overlaps or is cut off is noticed, on the canvas and around it", async () => {
  const page = await watched("beat=dozen");
  await page.evaluate(() => {
    document.querySelector(".caption")?.setAttribute("style", "height: 8px; min-height: 0; overflow: hidden");
    document.querySelector(".rooms")?.setAttribute("style", "translate: -150px");
  });
  // The canvas gets the caption's room, and is drawn again.
  await settled(page);
  await page.evaluate(() => {
    const pen = document.querySelector("canvas")?.getContext("2d");
    pen?.reset();
    pen?.clearRect(0, 0, 1e4, 1e4);
    for (const [text, x] of Object.entries({ first: 50, second: 52, edge: -5 })) pen?.fillText(text, x, 50);
  });
  const found = misprints(await lettering(page)).join("\n");
  for (const fault of ["“second” overlaps “first”", "“edge” is cut off", "overlaps “Planted coloring”"])
    expect(found).toContain(fault);
  expect(found).toContain(`${(await page.textContent(".caption"))?.slice(-20)}” is cut off`);
});

test("errors, dialogs and the account of a file are accessible too", async () => {
  const page = await visit("scene=playground&n=9&d=9&bad=1");
  await useScreen(page, "phone");
  const expectAccessible = async (what: string): Promise<void> => {
    expect.soft(await obstacles(page), what).toEqual([]);
    await page.keyboard.press("Escape");
  };
  await expectAccessible("errors");
  await press(page, "Dismiss");
  await press(page, "More settings");
  await expectAccessible("settings");
  await offer(page, "trees.csv", NUMBERED_ROWS);
  await page.waitForSelector(".review");
  await expectAccessible("review");
  await choose(page, "triangle.txt", "a b\nb c\nc a\n");
  await accountOf(page);
  await expectAccessible("account");
  await go(page, "scene=picture&autoplay=0&pictureSize=small");
  for (const dialog of ["Share", "Hide your own", "Contents"]) {
    await press(page, dialog);
    await expectAccessible(dialog);
  }
});

/** The share of the pixels of `part` that are bright. */
async function brightness(part: Locator): Promise<number> {
  const image = UPNG.decode(Uint8Array.from(await part.screenshot()).buffer);
  const pixels = new Uint8Array(UPNG.toRGBA8(image)[0] ?? new ArrayBuffer(0));
  return (4 * pixels.filter((level, at) => at % 4 === 1 && level > 127).length) / pixels.length;
}

test("in forced colors the sliders, the chosen button, the current step and the figure stand out", async () => {
  const page = await visit(`${SMALL}&scene=playground&theme=light`, {
    forcedColors: "active",
    colorScheme: "dark",
  });
  const on = (selector: string): Promise<number> => brightness(page.locator(selector).first());
  expect(await on("[type=range]")).toBeGreaterThan(0.1);
  expect(await on("[aria-pressed=true]")).toBeGreaterThan(0.4 + (await on("[aria-pressed=false]")));
  expect(await on(".stages [aria-current]")).toBeGreaterThan(0.4 + (await on(".stages button")));
  expect(await on("canvas")).toBeGreaterThan(0.7);
});
