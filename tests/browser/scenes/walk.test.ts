/** The walkers, against the library's own walks in Node. */
import { Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { colorName, percent } from "../../../www/support/format.ts";
import { openIn } from "../support/graph-file.ts";
import { caption, clickVertex, description, go, headline, press, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [600, 240, 3, 7];

beforeAll(init);

/** The measured and the predicted shares at home, in percent. */
async function shares(page: Page): Promise<number[][]> {
  const [, ...lists] = /step by step, is (.*); predicted is (.*)\./.exec(await description(page)) ?? [];
  return lists.map((list) => list.split(", ").map((share) => Number.parseFloat(share)));
}

async function largestGap(page: Page): Promise<number> {
  const [measured = [], predicted = []] = await shares(page);
  expect(measured).toHaveLength(7);
  return Math.max(...measured.map((share, step) => Math.abs(share - (predicted[step] ?? 0))));
}

const walkerAt = async (page: Page): Promise<number> =>
  Number(/At vertex (\d+)/.exec(await caption(page))?.[1]);

test("the walks are those of a fully built oracle of the paper's, under either method", async () => {
  const graph = Graph.generate({ n, d, k, seed });
  const paths = Oracle.build(graph, { k, seed, method: "paper" }).traceWalks(5, {
    walks: 4000,
    walkLength: 6,
  });
  const home = (step: number): number =>
    paths.filter((path) => graph.plantedColor(path[step] ?? -1) === graph.plantedColor(5)).length /
    paths.length;
  const page = await visit("scene=plant");
  for (const method of ["paper", "fast"]) {
    await go(page, `scene=walk&seed=${seed}&method=${method}&u=5`);
    expect(await description(page)).toContain(
      [0, 1, 2, 3, 4, 5, 6].map((step) => percent(home(step))).join(", "),
    );
    expect(await page.textContent(".credit")).toContain("Algorithm 1");
  }
  await press(page, "Release thousands");
  await expect.poll(() => caption(page)).toContain("predict 0%, 50% and 25%");
});

test("the visitor's walker moves along real edges, by a click and by the keyboard", async () => {
  const graph = Graph.generate({ n, d, k, seed });
  const neighbors = (of: number): number[] =>
    Array.from({ length: graph.degree(of) }, (_, at) => graph.neighbor(of, at));
  const page = await visit(`scene=walk&seed=${seed}&u=5`);
  const trail = [await walkerAt(page)];
  const follow = async (move: () => Promise<void>): Promise<void> => {
    const from = trail.at(-1) ?? -1;
    await move();
    await expect.poll(() => walkerAt(page)).not.toBe(from);
    trail.push(await walkerAt(page));
    expect(neighbors(from)).toContain(trail.at(-1));
  };
  // Only neighbors are drawn in full color.
  await follow(() => clickVertex(page, page, graph.plantedColor(5) === 0 ? 1 : 0));
  for (const _ of [1, 2, 3])
    await follow(() => page.getByRole("button", { name: "Move one" }).press("Enter"));
  const route = trail.map((vertex) => colorName(graph.plantedColor(vertex) ?? -1));
  expect([trail[0], await headline(page)]).toEqual([5, `Your walker went ${route.join(" → ")}`]);
});

test("the prediction follows the real sizes of the classes", async () => {
  const graph = Graph.generate({ n, d, k, seed, classWeights: [1, 2, 3] });
  const start = Array.from({ length: n }, (_, vertex) => vertex).find(
    (vertex) => graph.plantedColor(vertex) === 2,
  );
  const page = await visit(`scene=walk&seed=${seed}&classWeights=1,2,3&u=${start}`);
  // From the largest class: 1/3 · 3/5 + 2/3 · 3/4.
  expect((await shares(page))[1]?.slice(0, 3)).toEqual([100, 0, 70]);
  expect(await largestGap(page)).toBeLessThanOrEqual(3);
});

test("a gap between walkers and prediction does not pass without a word", async () => {
  const page = await visit(`scene=walk&seed=${seed}&d=6&step=6`);
  expect(await largestGap(page)).toBeGreaterThan(3);
  expect(await caption(page)).toContain("among so few edges");
});

test("with nothing planted there is no swing, and none is predicted", async () => {
  const page = await visit("scene=walk&planting=none&step=6");
  expect(await headline(page)).toContain("No clear swing");
  expect((await shares(page))[1]).toEqual([100, 33, 33, 33, 33, 33, 33]);
  expect(await page.textContent(".credit")).toContain("the classes are arbitrary");
});

test("walks are shown where the paper's build would be refused, and on a file", async () => {
  const page = await visit("scene=walk&n=1000000000&d=3000&method=paper&step=6");
  expect(await headline(page)).toContain("They swing");

  await openIn(page, "walk", Graph.generate({ n: 150, d: 90, k, seed }).write("edgeList"));
  expect(await page.textContent(".credit")).toContain("a classical algorithm");
  expect((await shares(page))[0]?.[1]).toBe(0);
});

test("play, pause, step and reset move a scene through its steps", async () => {
  const page = await visit("scene=walk&autoplay=0", { reducedMotion: "no-preference" });
  const time = async (): Promise<number> => Number(await page.getByLabel("Time").inputValue());
  expect(await page.textContent(".moment")).toBe("At the start");
  await press(page, "Step");
  await expect.poll(time).toBe(1);
  expect(await headline(page)).toBe("After 1 step, 0% of the walkers are at home");
  await press(page, "Play");
  await expect.poll(time).toBeGreaterThan(1.2);
  await press(page, "Pause");
  const paused = await time();
  await page.waitForTimeout(300);
  expect(await time()).toBe(paused);
  await press(page, "Reset");
  expect(await page.textContent(".moment")).toBe("At the start");
});
