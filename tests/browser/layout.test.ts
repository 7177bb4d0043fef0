/** Every scene in a small window, on a phone and on a slide. Each is computed once, and then shown in each way. */
import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { fields } from "../../www/state/fields.ts";
import { go, press, save, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();

async function seriousFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate("window.axe !== undefined"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (globalThis as unknown as { axe: typeof axe }).axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function expectAccessible(page: Page): Promise<void> {
  for (const [colorScheme, width, height] of [
    ["dark", 360, 800],
    ["light", 1280, 680],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await settled(page);
    expect(await page.getAttribute("html", "data-theme")).toBe(colorScheme);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(
      0,
    );
    expect(await seriousFindings(page)).toEqual([]);
  }
}

/** In CSS pixels: of the page's own text, and of what is next drawn on the canvas. */
async function smallestText(page: Page, redraw: () => Promise<unknown>): Promise<number> {
  const sizes = await page.evaluateHandle(() => {
    const drawn: number[] = [];
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...text) {
      const scale = (this.getTransform().a * this.canvas.clientWidth) / this.canvas.width;
      if (this.canvas.isConnected) drawn.push(scale * Number(/([\d.]+)px/.exec(this.font)?.[1]));
      fillText.apply(this, text);
    };
    return drawn;
  });
  await redraw();
  return sizes.evaluate((drawn) => {
    const written = [...document.querySelectorAll("main *")]
      .filter((element) => element.textContent && element.checkVisibility())
      .map((element) => Number.parseFloat(getComputedStyle(element).fontSize));
    return Math.min(...drawn, ...written);
  });
}

test.each(fields.scene.choices)("%s fits, is accessible, saves, and reads from the back", async (scene) => {
  const settings = `scene=${scene}&method=paper&d=300&pictureSize=small`;
  const page = await visit(settings);
  await expectAccessible(page);

  for (const part of [".figure", ".toolbar", ".turn"]) {
    const bottom = await page.locator(part).evaluate((element) => element.getBoundingClientRect().bottom);
    expect(bottom, part).toBeLessThanOrEqual(680);
  }
  expect(await page.locator(".side").evaluate((side) => side.scrollHeight - side.clientHeight)).toBe(0);
  const credit = await page.textContent(".credit b");
  expect((await save(page, "Picture as SVG")).bytes.toString()).toContain(credit);

  await page.setViewportSize({ width: 960, height: 540 });
  await go(page, `${settings}&embed=1`);
  const showBothCharts = async () => {
    for (const chart of [2, 1]) await go(page, `${settings}&embed=1&chart=${chart}`);
  };
  expect(await smallestText(page, showBothCharts)).toBeGreaterThanOrEqual(16);
  expect(await seriousFindings(page)).toEqual([]);
});

test("the settings, errors and dialogs are accessible too", async () => {
  const page = await visit("n=9&d=9&bad=1");
  await expectAccessible(page);
  await go(page, "d=8&reveal=1");
  await press(page, "Change the graph");
  await page.click(".more summary");
  await expectAccessible(page);
  await go(page, "scene=picture&autoplay=0&pictureSize=small");
  for (const dialog of ["Share", "Your graph", "Hide your own"]) {
    await press(page, dialog);
    expect(await seriousFindings(page), dialog).toEqual([]);
    await page.keyboard.press("Escape");
  }
});
