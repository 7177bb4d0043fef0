import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { fields } from "../../www/state/fields.ts";
import { expectRecovered, go, headline, press, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
const scenes = fields.scene.choices;

test("a mangled address names each bad value, and keeps the good ones", async () => {
  const page = await visit("scene=wlak&n=-5&k=2.5&d=120&seed=%E0%A4%A&<b>bold</b>=1");
  await expectRecovered(page);
  const notices = await page.textContent(".notices");
  for (const part of [
    "“wlak”",
    "n must be a whole number from 2 to 1e12, but is “-5”",
    "“2.5”",
    "seed must be",
    "“<b>bold</b>”",
  ]) {
    expect(notices).toContain(part);
  }
  expect(await page.inputValue("[name=d]")).toBe("120");
});

test.each([
  ["n=100&d=100", /\bd\b.*100/],
  ["n=101&d=51", /even/],
  ["n=1000000000&d=3000&storage=memory", /implicit|memory/],
])("the impossible %s is an error with a way out", async (settings, message) => {
  const page = await visit(settings);
  expect(await page.getAttribute("html", "data-state")).toBe("error");
  expect(await page.textContent(".refusal p")).toMatch(message);
  await page.click(".remedy");
  expect(await settled(page)).toBe("ready");
});

test("after rapid changes, only the last settings are shown", async () => {
  const page = await visit("n=300&seed=3");
  const expected = await headline(page);
  for (const hash of [
    "n=1000000000&d=3000",
    "scene=scale",
    "method=paper",
    "n=100000&d=300",
    "scene=filter&k=5",
    "n=1e12&d=3e7",
  ]) {
    await page.evaluate((next) => location.assign(`#${next}`), hash);
    await page.waitForTimeout(120);
    expect(await headline(page)).not.toBe(expected);
  }
  await go(page, "n=300&seed=3");
  expect(await headline(page)).toBe(expected);
});

test("Back and Forward retrace the settings", async () => {
  const page = await visit();
  const seen = [await headline(page)];
  for (const button of ["Tiny", "Next: Plant"]) {
    await press(page, button);
    await settled(page);
    seen.push(await headline(page));
  }
  expect(new Set(seen).size).toBe(3);
  for (const [move, index] of [
    ["goBack", 1],
    ["goBack", 0],
    ["goForward", 1],
  ] as const) {
    await page[move]();
    await expect.poll(() => headline(page)).toBe(seen[index]);
  }
});

test("the keyboard turns scenes and sets values", async () => {
  const page = await visit();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.getAttribute("html", "data-scene")).toBe("plant");
  await page.locator("[name=n]").fill("1,200");
  await page.keyboard.press("Enter");
  await settled(page);
  expect(await headline(page)).toContain("of 144,000 edges");
  await page.locator("[name=k]").fill("many");
  await page.keyboard.press("Enter");
  expect(await page.textContent(".notices")).toContain("“many”");
  expect(await page.inputValue("[name=k]")).toBe("3");
});

async function seriousFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (globalThis as unknown as { axe: typeof axe }).axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

const sideways = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test.each([
  ["light", 360],
  ["dark", 1440],
] as const)(
  "in the %s theme at %i px, nothing scrolls sideways and axe finds nothing serious",
  { timeout: 300_000 },
  async (colorScheme, width) => {
    const page = await visit("scene=plant", { colorScheme, viewport: { width, height: 800 } });
    expect(await page.getAttribute("html", "data-theme")).toBe(colorScheme);
    await page.click("summary");
    for (const hash of [
      ...scenes.map((scene) => `scene=${scene}`),
      "n=9&d=9&bad=1",
      "embed=1",
      "d=8&reveal=1",
    ]) {
      await go(page, hash);
      expect(await sideways(page), hash).toBeLessThanOrEqual(0);
      expect(await seriousFindings(page), hash).toEqual([]);
    }
    for (const dialog of ["Share", "Your graph"]) {
      await press(page, dialog);
      expect(await seriousFindings(page), dialog).toEqual([]);
      await page.keyboard.press("Escape");
    }
  },
);
