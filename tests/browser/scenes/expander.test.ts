import { Graph, init, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { listsOf } from "../../../www/scenes/shared/exact-steps.ts";
import { expander } from "../../../www/scenes/expander/job.ts";
import { ringHost } from "../../../www/scenes/shared/ring-host.ts";
import { caption, description, headline, press, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [300, 48, 3, 7];

beforeAll(init);

const spreadAt = (rewired: number) =>
  expander({ graph: { n, d, k }, oracle: { k, seed }, rewired, start: 5 });

test.each([0, 0.5, 1])("with %f rewired, the other edges are short on the circle", (rewired) => {
  const spans = listsOf(ringHost(seed, rewired)).flatMap((list, u) => list.map((v) => (v - u + n) % n));
  const long = spans.filter((span) => span > d / 2 && span < n - d / 2).length / spans.length;
  // A rewired edge is short by chance at most d times in n − 1.
  expect(long).toBeLessThanOrEqual(rewired * 1.02);
  expect(long).toBeGreaterThanOrEqual(rewired * (1 - d / (n - 1)) * 0.98);
});

test.each([0, 0.25, 0.5, 1])(
  "with %f rewired, no step keeps more than λ/d of the memory of place",
  async (rewired) => {
    const { ratio, memory } = await spreadAt(rewired);
    const kept = memory.place.slice(1).map((share, step) => share / (memory.place[step] ?? 0));
    expect(Math.max(...kept)).toBeLessThanOrEqual(ratio + 1e-6);
    if (rewired === 0) expect(Math.min(...kept)).toBeCloseTo(ratio, 5);
  },
);

test("the meetings are those of the library's exact walk", async () => {
  const { meetings, colors, lists, start } = await spreadAt(1);
  const graph = Graph.plant(ringHost(seed, 1), colors);
  const column = Spectrum.compute(graph, { k }).filteredColumn([0, 0, 0, 0, 0, 0, 0, 0, 1], start);
  lists.forEach(({ length }, vertex) => {
    const weight = (2 * graph.edgeCount) / Math.sqrt(length * graph.degree(start));
    expect(meetings[vertex]).toBeCloseTo(1 + weight * (column[vertex] ?? 0), 8);
  });
});

test("rewiring turns a memory of place into one of color, and keeps the step on show", async () => {
  const ratioAt = (rewiring: number) =>
    (Graph.generate({ n, d, k, seed, host: "ring", rewiring }).hostLambda() / d).toFixed(2);
  const page = await visit(`scene=expander&seed=${seed}&step=4`);
  expect(await headline(page)).toBe(`A poor expander, λ/d\u00a0=\u00a0${ratioAt(0)}: place outlasts color`);
  await press(page, "Whom they meet");
  expect(await headline(page)).toContain("meetings tell place, not color");

  await page.getByLabel("Rewire the edges").press("End");
  await settled(page);
  expect(await headline(page)).toBe(`At λ/d\u00a0=\u00a0${ratioAt(1)}, meetings tell color, not place`);
  expect(await caption(page)).toContain("all 99 have our color");
  await press(page, "Where they go");
  expect(await headline(page)).toContain("color outlasts place");
});

test("a click or a key starts the walkers elsewhere", async () => {
  const page = await visit("scene=expander");
  await page.getByLabel("Start", { exact: true }).press("ArrowRight");
  await expect.poll(() => description(page)).toContain("from vertex 1 of a ring");
  const { height = 0 } = (await page.locator("canvas").boundingBox()) ?? {};
  await page.click("canvas", { position: { x: 0.1 * height, y: height / 2 } });
  await expect.poll(() => description(page)).toContain("from vertex 225 of a ring");
});
