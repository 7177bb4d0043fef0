/** Every scene of the tour in a small window, on a slide and on a phone. Each is computed once, and then shown in each way. */
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import UPNG from "upng-js";
import { expect, test } from "vitest";
import { fields } from "../../www/model/fields.ts";
import { isUsedIn } from "../../www/model/uses.ts";
import { lettering, misprints, watchLettering } from "./support/lettering.ts";
import { snapshotOf } from "./support/snapshot.ts";
import { go, press, settled, useChromium } from "./support/visit.ts";

const { visit, blank, url } = useChromium();

const SCREENS = {
  page: { width: 1280, height: 680, colorScheme: "light", settings: "" },
  slide: { width: 960, height: 540, colorScheme: "light", settings: "&embed=1" },
  phone: { width: 320, height: 640, colorScheme: "dark", settings: "" },
} as const;
type Screen = keyof typeof SCREENS;
const screens = Object.keys(SCREENS) as Screen[];

const LAST_STEP = 100;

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

/** The page as the tour has it at `scene`, and its link. */
async function tourAt(scene: string): Promise<[Page, string]> {
  const page = await blank({ viewport: SCREENS.page });
  await watchLettering(page);
  await page.goto(url("#scene=plant&method=paper&uneven=1"));
  await page.click(`.steps [name=${scene}]`);
  await settled(page);
  // The small picture is scratched four times as fast.
  return [page, `${new URL(page.url()).hash}&pictureSize=small`];
}

/** The faults in the text of each chart of `link`, at every step or only the last, with where each was first seen. */
async function proofread(page: Page, screen: Screen, link: string, steps: "all" | "last"): Promise<string[]> {
  const faults = new Map<string, string>();
  const read = async (view: string): Promise<string> => {
    await go(page, view);
    const pieces = await lettering(page);
    // A slide's controls wait out of sight.
    const controls = screen === "slide" ? await lettering(page, ".toolbar") : [];
    const small = [...pieces, ...controls].filter(({ size }) => screen === "slide" && size < 16);
    for (const fault of [
      ...[pieces, controls].flatMap(misprints),
      ...small.map(({ text }) => `“${text}” is small`),
    ])
      if (!faults.has(fault)) faults.set(fault, view);
    return JSON.stringify(pieces);
  };
  const switches = page.locator("[aria-label=Chart] button");
  for (let chart = 1; chart === 1 || chart <= (await switches.count()); chart++) {
    const view = `${link}${SCREENS[screen].settings}&chart=${chart}`;
    const last = await read(`${view}&step=${LAST_STEP}`);
    for (let step = 0; steps === "all" && step < LAST_STEP; step++)
      if ((await read(`${view}&step=${step}`)) === last) break;
  }
  return [...faults].map(([fault, view]) => `${fault}, on a ${screen} at ${view}`);
}

function misfits(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll(selector)];
    const isBelow = (part: Element) => part.getBoundingClientRect().bottom > innerHeight;
    return [
      ...all(".figure, .toolbar, .turn").flatMap((part) =>
        isBelow(part) ? `${part.className} is below the fold` : [],
      ),
      ...all(".side").flatMap((side) =>
        side.scrollHeight > side.clientHeight ? "the words need scrolling" : [],
      ),
    ];
  });
}

const rowsOfSteps = (page: Page): Promise<number> =>
  page.$$eval(
    ".steps button",
    (steps) => new Set(steps.map((step) => step.getBoundingClientRect().top)).size,
  );

test.each(fields.scene.choices)("%s looks as it did, fits, is accessible and is legible", async (scene) => {
  const [page, link] = await tourAt(scene);
  await expect.soft(await snapshotOf(page)).toMatchFileSnapshot(`figures/${scene}.svg`);
  const faults = await misfits(page);
  for (const screen of screens) {
    await useScreen(page, screen);
    faults.push(...(await proofread(page, screen, link, "all")));
    faults.push(...(await obstacles(page)).map((obstacle) => `${obstacle}, on a ${screen}`));
    if (screen !== "slide") expect.soft(await rowsOfSteps(page), screen).toBe(1);
  }
  for (const screen of screens) {
    await useScreen(page, screen);
    faults.push(...(await proofread(page, screen, `${link}&deep=1`, "last")));
  }
  expect(faults).toEqual([]);
});

test("the long numbers and many colors of other graphs are legible too", { tags: "slow" }, async () => {
  const [page] = await tourAt("plant");
  const faults: string[] = [];
  for (const graph of ["n=2e8&d=100000&uneven=1", "n=840&d=700&k=7"]) {
    for (const scene of fields.scene.choices.filter((name) => isUsedIn(name, "graph"))) {
      for (const screen of screens) {
        await useScreen(page, screen);
        faults.push(...(await proofread(page, screen, `scene=${scene}&${graph}&reveal=1`, "last")));
      }
    }
  }
  expect(faults).toEqual([]);
});

test("text that overlaps or is cut off is noticed, on the canvas and around it", async () => {
  const [page] = await tourAt("plant");
  await page.evaluate(() => {
    document.querySelector(".caption")?.setAttribute("style", "height: 8px; overflow: hidden");
    document.querySelector("h1")?.setAttribute("style", "translate: 0 70px");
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

test("the settings, errors and dialogs are accessible too", async () => {
  const page = await visit("n=9&d=9&bad=1");
  const expectAccessible = async (what: string): Promise<void> => {
    for (const screen of ["phone", "page"] as const) {
      await useScreen(page, screen);
      expect.soft(await obstacles(page), `${what}, ${screen}`).toEqual([]);
    }
  };
  await expectAccessible("errors");
  await go(page, "d=8&reveal=1");
  await press(page, "Change the graph");
  await page.click(".more summary");
  await expectAccessible("settings");
  await go(page, "scene=picture&autoplay=0&pictureSize=small");
  for (const dialog of ["Share", "Your graph", "Hide your own"]) {
    await press(page, dialog);
    await expectAccessible(dialog);
    await page.keyboard.press("Escape");
  }
});

/** The share of the pixels of `part` that are bright. */
async function brightness(part: Locator): Promise<number> {
  const image = UPNG.decode(Uint8Array.from(await part.screenshot()).buffer);
  const pixels = new Uint8Array(UPNG.toRGBA8(image)[0] ?? new ArrayBuffer(0));
  return (4 * pixels.filter((level, at) => at % 4 === 1 && level > 127).length) / pixels.length;
}

test("in forced colors the sliders, the chosen button, the current step and the figure stand out", async () => {
  const page = await visit("scene=recover&theme=light", { forcedColors: "active", colorScheme: "dark" });
  const on = (selector: string): Promise<number> => brightness(page.locator(selector).first());
  expect(await on("[type=range]")).toBeGreaterThan(0.1);
  expect(await on("[aria-pressed=true]")).toBeGreaterThan(0.4 + (await on("[aria-pressed=false]")));
  expect(await on(".steps [aria-current]")).toBeGreaterThan(0.4 + (await on(".steps button")));
  expect(await on("canvas")).toBeGreaterThan(0.7);
});
