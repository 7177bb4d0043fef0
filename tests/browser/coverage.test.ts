/** Every scene, on every kind of graph. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { fields } from "../../www/state/fields.ts";
import { presets } from "../../www/state/presets.ts";
import { resolve, writeHash } from "../../www/state/settings.ts";
import {
  caption,
  description,
  expectRecovered,
  go,
  headline,
  press,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit } = useChromium();
/** The scale scene makes its own graphs, so only k and the method matter to it. */
const onGraph = fields.scene.choices.filter((scene) => scene !== "scale");

/** Returns the scenes that say why they do not apply. */
async function tour(page: Page, settings: string, scenes: string[] = onGraph): Promise<string[]> {
  const refused: string[] = [];
  for (const scene of scenes) {
    expect(await go(page, `${settings}&scene=${scene}`), scene).toBe("ready");
    if (await page.locator(".refusal .remedy").isVisible()) {
      refused.push(scene);
      continue;
    }
    const words = [await headline(page), await caption(page), await description(page)];
    for (const text of words) expect(text, scene).toMatch(/\d/);
    expect(words.join(" "), scene).not.toMatch(/NaN|undefined|Infinity/);
  }
  return refused;
}

const INAPPLICABLE: Record<string, string[]> = {
  "Nothing planted": ["plant"],
  "A billion vertices": ["plant", "filter"],
};

test.each(Object.values(presets))(
  "the preset $label works in every scene",
  { timeout: 300_000 },
  async ({ label, patch }) => {
    const page = await visit("scene=plant");
    expect(await tour(page, writeHash(resolve(patch)))).toEqual(INAPPLICABLE[label] ?? []);
    expect(await page.textContent(".presets [aria-pressed=true]")).toBe(label);
  },
);

test.each([2, 4, 6, 7, 8])("%i colors work in every scene", { timeout: 300_000 }, async (k) => {
  const page = await visit("scene=plant");
  expect(await tour(page, `n=840&d=700&k=${k}`)).toEqual([]);
  await go(page, `n=840&d=700&k=${k}`);
  await expectRecovered(page);
});

test.each(["method=paper", "k=8"])("scale with %s says where it stopped", async (settings) => {
  const page = await visit(`scene=scale&${settings}`);
  expect(await headline(page)).toMatch(/^On .* vertices/);
  expect(await page.textContent(".notes")).toContain("too many for this page");
});

test("a view that cannot apply offers a graph on which it does", async () => {
  const page = await visit("scene=plant&n=1000000&d=3000");
  expect(await page.textContent(".refusal")).toContain("draws every edge");
  await press(page, "Open the standard graph");
  await settled(page);
  expect(await headline(page)).toContain("Planting deleted");
});

test.each([
  ["d=8", "too sparse"],
  ["planting=none", "Nothing was planted"],
  ["d=120&host=ring&rewiring=0.05", "poor expander"],
  ["d=40&method=paper", "needs a dense graph"],
  ["d=60&walks=3", "overridden"],
])("the failure at %s names its cause, and one click mends it", async (settings, cause) => {
  const page = await visit(settings);
  expect(await page.textContent(".verdict")).toMatch(/failed|doubtful/);
  expect(await page.textContent(".doubt")).toContain(cause);
  await page.click(".remedy");
  await expectRecovered(page);
});

test("hosts, plantings and the oracle's parameters are behind More settings", async () => {
  const page = await visit();
  await page.click("summary");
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
