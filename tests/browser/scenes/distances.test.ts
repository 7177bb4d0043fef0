import { median, range } from "d3-array";
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { construct } from "../../../www/scenes/distances/positions.ts";
import { fixed, signed } from "../../../www/support/format.ts";
import {
  caption,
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
  const [first = 0, second = 0] = oracle.representatives;
  const page = await visit(`${link}&method=${method}`);

  await press(page, "Another vertex");
  await settled(page);
  const chosen = Number(/u=(\d+)/.exec(page.url())?.[1]);
  const dot = (other: number): string => signed(oracle.dotProduct(chosen, other) / unit);
  expect(await description(page)).toContain(
    `Vertex ${chosen} has ${dot(first)} with vertex ${first} and ${dot(second)} with vertex ${second}.`,
  );

  const matrix = oracle.distances(range(n));
  const typical = (isSame: boolean): string => {
    const partners = (u: number): number[] =>
      range(u).filter((v) => (graph.plantedColor(u) === graph.plantedColor(v)) === isSame);
    return fixed((median(range(n).flatMap((u) => partners(u).map((v) => matrix[n * u + v]))) ?? 0) / unit);
  };
  expect(await caption(page)).toContain(
    `${typical(true)} for the same color, and ${typical(false)} for different`,
  );
  expect(await headline(page)).toBe("120 vertices land in heaps, one for each color");
  expect(await page.textContent(".credit")).toContain(
    method === "fast" ? "positions first" : "Algorithms 2 and 3",
  );
});

test.each([
  [0, 1],
  [2, 1],
])("the arrows have the table's dot products, with colors %i and %i first", (...anchors) => {
  const dotProducts = [
    [0.7, -0.25],
    [-0.25, 0.6],
    [-0.4, -0.3],
    [0.65, -0.4],
  ];
  const points = construct(k, dotProducts, anchors) ?? [];
  expect(points).toHaveLength(4);
  points.forEach((point, row) => {
    points.slice(0, 2).forEach(({ x, y }, column) => {
      expect((2 / 3) * (point.x * x + point.y * y)).toBeCloseTo(Number(dotProducts[row]?.[column]), 12);
    });
  });
});

test("the first step asks, and no color shows before the last", async () => {
  const page = await visit(`${link}&step=0`);
  expect(await headline(page)).toBe("Can 120 arrows have these dot products?");
  await go(page, `${link}&step=4`);
  expect((await pixelsOf(page, "--class-1")).count).toBe(0);
  await go(page, `${link}&step=5`);
  expect((await pixelsOf(page, "--class-1")).count).toBeGreaterThan(200);
});

test("where the colors do not part, the headline says so and one click mends it", async () => {
  const page = await visit("scene=distances&d=8");
  expect(await headline(page)).toContain("run together");
  await page.click(".offer");
  await settled(page);
  expect(await headline(page)).toContain("land in heaps");
});

test("going deeper compares the estimates with the exact positions", async () => {
  const page = await visit(link);
  await press(page, "Go deeper");
  await settled(page);
  expect(await caption(page)).toMatch(/off by 0\.\d\d.* bad/);
});
