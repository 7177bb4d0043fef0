import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { slopeOf } from "../../../www/scenes/scale/slope.ts";
import { count, vast } from "../../../www/support/format.ts";
import { caption, description, headline, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [k, seed] = [3, 7];

beforeAll(init);

test("the points that ran and those that are planned are the library's, and the degree sets the slope", async () => {
  const page = await visit(`scene=scale&seed=${seed}&scaleDegree=3000`);
  const graph = (n: number): Graph =>
    Graph.generate({ n, d: 3000, k, seed, storage: "implicit", uneven: true });
  const paper = Oracle.build(graph(1e4), { k, seed, method: "paper" });
  const plan = Oracle.plan(graph(1e12), { k, seed, method: "paper" });
  const planned = 2 * plan.repetitions * plan.sampleSize * plan.walks * plan.walkLength;
  expect(paper.parameters.repetitions).toBe(3);
  for (const point of [
    `paper, 10,000: ${count(paper.probes.neighbor)} taken`,
    `paper, 1 trillion: ${vast(planned)} planned`,
    `fast, 1 million: ${count(Oracle.build(graph(1e6), { k, seed }).probes.neighbor)} taken`,
  ])
    expect(await description(page)).toContain(point);
  expect(await headline(page)).toMatch(/^At degree 3,000, the paper’s method is sublinear: slope 0\.[78]/);

  await page.getByRole("slider", { name: "Degree" }).fill("0");
  expect(await headline(page)).toMatch(/^At degree 96, the paper’s method falls behind: slope 1\.[2-5]/);
  await settled(page);
  expect(await caption(page)).toContain("times the graph");
  expect(page.url()).toContain("scaleDegree=96");
});

test("with many colors the paper's method is not called sublinear, and does not run", async () => {
  const page = await visit("scene=scale&k=8&scaleDegree=5000");
  expect(await headline(page)).not.toContain("sublinear");
  expect(await description(page)).not.toMatch(/paper, [^:]*: \S+ taken/);
});

test("a slope is fitted only to sizes a factor of a thousand apart", () => {
  const costs = (...sizes: number[]) => sizes.map((n) => ({ n, probes: Math.sqrt(n), isPowerOfTen: true }));
  expect(slopeOf(costs(1e3, 1e4, 1e6))).toBeCloseTo(0.5);
  expect(slopeOf(costs(1e3, 1e4, 1e5))).toBeUndefined();
});
