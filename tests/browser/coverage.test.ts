/** Every scene, on every kind of graph. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { presets } from "../../www/model/presets.ts";
import { resolve, writeHash } from "../../www/model/settings.ts";
import { caption, description, expectRecovered, go, headline, press, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
/** The other scenes make their own graphs. */
const ON_GRAPH = ["plant", "walk", "collide", "filter", "distances", "representatives", "recover"];

async function tour(page: Page, settings: string, look?: () => Promise<void>): Promise<void> {
  for (const scene of ON_GRAPH) {
    expect(await go(page, `${settings}&scene=${scene}`), scene).toBe("ready");
    expect(await page.locator(".refusal").count(), scene).toBe(0);
    const words = [await headline(page), await caption(page), await description(page)];
    for (const text of words) expect(text, scene).not.toBe("");
    expect(words.join(" "), scene).not.toMatch(/NaN|undefined|Infinity/);
    await look?.();
  }
}

test.each(Object.values(presets))(
  "the preset $label meets no dead end, and says in every scene what to look for",
  { timeout: 300_000, tags: "slow" },
  async ({ label, patch }) => {
    const page = await visit("scene=plant");
    await tour(page, writeHash(resolve(patch)), async () => {
      if (label !== "Standard") expect(await page.textContent(".look-for")).toContain(label);
    });
    await press(page, "Change the graph");
    expect(await page.textContent(".presets [aria-pressed=true]")).toBe(label);
  },
);

test.each([2, 4, 8])("%i colors work in every scene", { timeout: 300_000, tags: "slow" }, async (k) => {
  const page = await visit("scene=plant");
  await tour(page, `n=840&d=700&k=${k}`);
  await expectRecovered(page);
});

test.each([
  ["d=8", "too sparse"],
  ["planting=none", "Nothing was planted"],
  ["d=120&host=ring&rewiring=0.05", "poor expander"],
  ["d=60&walks=3", "overridden"],
])("the failure at %s names its cause, and one click mends it", async (settings, cause) => {
  const page = await visit(settings);
  expect(await page.textContent(".verdict")).toMatch(/failed|doubtful/);
  expect(await page.textContent(".doubt")).toContain(cause);
  await page.click(".remedy");
  await expectRecovered(page);
});

test("an old link keeps its even graph and says that it is easier, and the page's own sliders leave it", async () => {
  const page = await visit("n=300000&d=3000");
  expect(await page.textContent(".credit")).toContain("easier than the model");
  await press(page, "Change the graph");
  await page.getByLabel("Vertices, slider").press("ArrowRight");
  await expectRecovered(page);
  expect(await page.textContent(".credit")).not.toContain("easier");
});

test("hosts, plantings and the oracle's parameters are behind More settings", async () => {
  const page = await visit("scene=recover");
  await press(page, "Change the graph");
  await page.click(".more summary");
  await page.selectOption("[name=host]", "paley");
  await page.selectOption("[name=planting]", "spectral");
  await page.getByLabel("Sample size").fill("50");
  await page.keyboard.press("Enter");
  await expectRecovered(page);
  expect(page.url()).toMatch(/host=paley&planting=spectral.*sampleSize=50/);
  expect(await page.textContent(".notes")).toContain("The nearest Paley graph has n = 601");
  await expect
    .poll(() => page.textContent(".more dl"))
    .toContain(`λ of the host${((1 + Math.sqrt(601)) / 2).toFixed(1)}`);
});
