/** The meetings, against the library's own walks in Node. */
import { Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { openIn } from "../support/graph-file.ts";
import { caption, description, headline, press, save, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [600, 240, 3, 7];

beforeAll(init);

const numbers = (list = ""): number[] => list.split("; ").map((text) => Number(text.replaceAll(",", "")));

async function shown(page: Page) {
  const text = await description(page);
  const list = (pattern: RegExp): number[] => numbers(pattern.exec(text)?.[1]);
  return {
    walks: list(/ number (.*?)\. /),
    partner: Number(/those from vertex (\d+)/.exec(text)?.[1]),
    counts: list(/they meet (.*?) times/),
    same: list(/same color are (.*?)\. /),
    different: list(/they are (.*?)\.$/),
  };
}

test("the counts are those of all pairs of the paper's walks, and the means those of the swing", async () => {
  const oracle = Oracle.build(Graph.generate({ n, d, k, seed }), { k, seed, method: "paper" });
  const ends = (from: number, walks: number) => [...oracle.traceEnds(from, { walks, walkLength: 2 })];
  const meetings = (r: number, s: number): number => {
    const others = ends(9, s);
    return ends(5, r).flatMap((end) => others.filter((other) => other === end)).length;
  };
  const page = await visit(`scene=collide&seed=${seed}&u=5&v=9`);
  const { walks, partner, counts, same, different } = await shown(page);

  const even = [5, ...[1, 2, 4, 8, 16, 32].map((times) => Math.round(times * Math.sqrt(n)))];
  expect(walks).toEqual([...even, 4 * 784]);
  expect([partner, counts]).toEqual([9, [...even.map((r) => meetings(r, r)), meetings(4 * 784, 784 / 4)]]);
  expect(Number(same[6]) / 1024).toBeCloseTo(1 + 1 / 8, 1);
  expect(Number(different[6]) / 1024).toBeCloseTo(1 - 1 / 16, 1);
});

test("the scene opens on a question, and its first step is √n", async () => {
  const page = await visit("scene=collide&step=0");
  expect(await headline(page)).toMatch(/\?$/);
  await press(page, "More walks");
  await settled(page);
  const [, mean] = /^√n walks each, here 24, give (.*) meetings on average$/.exec(await headline(page)) ?? [];
  // The mean of 80 counts, each of which varies by 1.
  expect(Math.abs(Number(mean) - 24 ** 2 / n)).toBeLessThan(3 / Math.sqrt(80));
  expect((await save(page, "Picture as SVG")).bytes.toString()).toContain("Walks from two vertices");
  for (const [button, expected] of [
    ["More walks", "tell the colors apart"],
    ["Many × few", "3,136 × 196 walks"],
  ] as const) {
    await press(page, button);
    await expect.poll(() => headline(page)).toContain(expected);
  }
});

test("the same multiple of √n tells the colors apart on a billion vertices, which stay in this scene", async () => {
  const page = await visit("scene=collide&method=paper&step=6");
  expect(await headline(page)).toMatch(/^32√n walks tell the colors apart/);
  await press(page, "Try a billion vertices");
  await settled(page);
  expect(await caption(page)).toContain("1.01 million walks");
  expect(await headline(page)).toMatch(/^32√n walks tell the colors apart/);
  await press(page, /^Next/);
  await settled(page);
  expect(await page.textContent(".graph-summary")).toMatch(/^600 vertices/);
});

test("on a phone the walks wait below the words until they are in view", async () => {
  const page = await visit("scene=collide", {
    viewport: { width: 360, height: 640 },
    reducedMotion: "no-preference",
  });
  const time = async (): Promise<number> =>
    Number(await page.getByRole("slider", { name: "Time" }).inputValue());
  await page.waitForTimeout(300);
  expect(await time()).toBe(0);
  await page.locator("canvas").evaluate((canvas) => canvas.scrollIntoView());
  await expect.poll(time).toBeGreaterThan(0);
});

test("many colors are said to need a very dense graph", async () => {
  expect(await (await visit("scene=collide&k=6")).textContent(".notes")).toContain("take one step");
});

test("a link may set the length of the walks, and a vertex is never its own partner", async () => {
  const page = await visit("scene=collide&walkLength=1&u=5&v=5");
  expect(await page.textContent(".credit")).toContain("Walks of 1 step");
  expect(await page.textContent(".notes")).toContain("cannot be its own partner");
  expect((await shown(page)).partner).not.toBe(5);
});

test("where all walks crowd onto a few vertices, the stages end early", async () => {
  const page = await visit("scene=collide&n=36&d=24");
  // 2,000 triangles that share one vertex.
  const fan = Array.from(
    { length: 2000 },
    (_, at) => `0 ${2 * at + 1}\n0 ${2 * at + 2}\n${2 * at + 1} ${2 * at + 2}\n`,
  );
  await openIn(page, "collide", fan.join(""));
  const { walks, same, different } = await shown(page);
  expect(walks.at(-1)).toBeLessThan(32 * Math.sqrt(4001));
  expect([same.length, different.length]).toEqual([walks.length, walks.length]);
});
