import { median, range } from "d3-array";
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { fixed, signed } from "../../../www/support/format.ts";
import {
  caption,
  clickVertex,
  description,
  go,
  headline,
  pixelsOf,
  press,
  settled,
  useChromium,
} from "../support/visit.ts";

const { visit } = useChromium();
/** So small that the scene takes every vertex. */
const [n, d, k, seed] = [120, 80, 3, 7];
const link = `scene=distances&n=${n}&d=${d}&seed=${seed}`;
const unit = k / n;

beforeAll(() => init());

test.each(["paper", "fast"] as const)("under %s, the numbers are the oracle's own", async (method) => {
  const graph = Graph.generate({ n, d, k, seed });
  const oracle = Oracle.build(graph, { k, seed, method });
  const page = await visit(`${link}&method=${method}`);

  await press(page, "Another pair");
  await settled(page);
  const [u = 0, v = 0] = ["u", "v"].map((key) => Number(new URLSearchParams(page.url()).get(key)));
  const dot = (a: number, b: number): number => oracle.dotProduct(a, b) / unit;
  const bars = `from the same vertex ${signed(dot(u, u) + dot(v, v))}, from ${u} and ${v} ${signed(2 * dot(u, v))}`;
  const text = (value: number): string => (value < 0 ? "about 0" : fixed(value));
  const verdict = graph.plantedColor(u) === graph.plantedColor(v) ? "same color" : "different colors";
  expect(u).not.toBe(v);
  expect(await description(page)).toContain(
    `${bars}. Their distance is ${text(dot(u, u) + dot(v, v) - 2 * dot(u, v))}: ${verdict}.`,
  );

  const matrix = oracle.distances(range(n));
  const typical = (isSame: boolean): string => {
    const partners = (u: number): number[] =>
      range(u).filter((v) => (graph.plantedColor(u) === graph.plantedColor(v)) === isSame);
    return text((median(range(n).flatMap((u) => partners(u).map((v) => matrix[n * u + v]))) ?? 0) / unit);
  };
  expect(await caption(page)).toContain(
    `${typical(true)} for the same color, and ${typical(false)} for different`,
  );
  expect(await headline(page)).toBe("Near means the same color, and far means different colors");
  expect(await page.textContent(".credit")).toContain(
    method === "fast" ? "positions first" : "Algorithms 2 and 3",
  );
});

test("the pair is the last two vertices that were clicked", async () => {
  const page = await visit(`${link}&step=3`);
  for (const [color, verdict] of [
    [1, ""],
    [2, "different colors"],
    [0, "different colors"],
  ] as const) {
    await clickVertex(page, page, color);
    const v = Number(new URLSearchParams(page.url()).get("v"));
    expect(Graph.generate({ n, d, k, seed }).plantedColor(v)).toBe(color);
    expect(await description(page)).toMatch(new RegExp(`and ${v} .*: ${verdict}`));
  }
});

test("a pair that is picked early still leads on to the map", async () => {
  const page = await visit(`${link}&step=0`);
  await press(page, "Another pair");
  await expect.poll(() => headline(page)).toMatch(/^Near means the same color/);
});

test("the first step asks, and no color shows before the last", async () => {
  const page = await visit(`${link}&step=0`);
  expect(await headline(page)).toMatch(/^Do vertices \d+ and \d+ share a color\?$/);
  await go(page, `${link}&step=2`);
  expect((await pixelsOf(page, "--class-1")).count).toBe(0);
  await go(page, `${link}&step=3`);
  expect((await pixelsOf(page, "--class-1")).count).toBeGreaterThan(200);
});

test("where the colors do not part, the headline says so and one click mends it", async () => {
  const page = await visit("scene=distances&d=8");
  expect(await headline(page)).toContain("run together");
  await page.click(".notes .offer");
  await settled(page);
  expect(await headline(page)).toContain("Near means the same color");
});

test("going deeper compares the estimates with the exact positions", async () => {
  const page = await visit(link);
  await press(page, "Go deeper");
  await settled(page);
  expect(await caption(page)).toMatch(/off by 0\.\d\d.* bad/);
});
