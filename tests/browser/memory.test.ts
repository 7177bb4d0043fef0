/** The tab stays below 600 MB unless the visitor agrees to more, and gives memory back. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { canMeasureMemory, tabMemory } from "./support/memory.ts";
import { expectRecovered, go, IDLE, press, SMALL, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
const LIMIT = 600e6;

function memoryOf(page: Page): ReturnType<typeof tabMemory> {
  const browser = page.context().browser();
  if (!browser) throw new Error("the page has no browser");
  return tabMemory(browser);
}

test.runIf(canMeasureMemory)("no link or export takes more unasked", async () => {
  const page = await visit(IDLE);
  for (const large of ["n=1e9&d=240&uneven=1", "n=1e6&d=300&storage=memory", "n=1e9&d=3000&walks=2e6"]) {
    expect(await go(page, large)).toBe("ready");
    expect(await page.textContent(".refusal"), large).toMatch(/MB of memory.*Use up to [\d.]+ GB/);
  }
  await go(page, "scene=walk&n=1e5&d=500&uneven=1");
  for (const button of ["Share", "Graph as edge list"]) await press(page, button);
  await expect.poll(() => page.textContent(".hand-over")).toMatch(/MB of memory.*Use up to [\d.]+ GB/);
  expect((await memoryOf(page)).peak).toBeLessThan(LIMIT);
});

test.runIf(canMeasureMemory)("a billion vertices need no asking", { tags: "slow" }, async () => {
  const page = await visit("version=2&scene=playground&n=1e9&d=3000&method=fast");
  expect(await page.locator(".refusal").count()).toBe(0);
  expect((await memoryOf(page)).peak).toBeLessThan(LIMIT);
});

test.runIf(canMeasureMemory)(
  "a run that is agreed to keeps to its stated cost, and its memory comes back",
  async () => {
    const run = "scene=representatives&n=1e9&d=3000&uneven=1&sampleSize=30&walks=1.3e6";
    const page = await visit(run);
    await press(page, "Use up to 1 GB");
    await settled(page);
    expect(await page.locator(".refusal").count()).toBe(0);
    const large = await memoryOf(page);
    expect(large.peak).toBeLessThan(1e9);
    await go(page, `${SMALL}&scene=recover`);
    await expectRecovered(page);
    await expect.poll(async () => (await memoryOf(page)).now).toBeLessThan(large.now - 250e6);
    await go(page, `${run}&seed=2`);
    expect(await page.textContent(".refusal")).toContain("Use up to 1 GB");
  },
);
