/** The fading of color and noise, against a walk's exact chances, and the deep view against the library. */
import { range, sum } from "d3-array";
import { Filter, Graph, init, Oracle, proofObstacle, Spectrum } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { fixed, percent, significant, vast } from "../../../www/support/format.ts";
import {
  caption,
  description,
  expectRecovered,
  go,
  headline,
  press,
  settled,
  useChromium,
} from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [600, 240, 3, 7];
const OFFER = "Run the paper’s method with it";

let graph: Graph;

beforeAll(async () => {
  await init();
  graph = Graph.generate({ n, d, k, seed });
});

async function slide(page: Page, name: string, value: number): Promise<void> {
  await page.getByRole("slider", { name, exact: true }).fill(String(value));
  await settled(page);
}

/** From the walk's distribution, pushed along every edge. */
function loudness(start: number, steps: number): { color: number; noise: number } {
  let chances = range(n).map((vertex): number => (vertex === start ? 1 : 0));
  for (const _ of range(steps)) {
    const before = chances;
    const inflow = (from: number): number => (before[from] ?? 0) / graph.degree(from);
    chances = range(n).map((to) => sum(range(graph.degree(to)), (at) => inflow(graph.neighbor(to, at))));
  }
  const usual = range(n).map((vertex) => graph.degree(vertex) / (2 * graph.edgeCount));
  const excess = (vertices: number[]): number =>
    sum(vertices, (vertex) => chances[vertex]) / sum(vertices, (vertex) => usual[vertex]) - 1;
  const levels = range(k).map((color) =>
    excess(range(n).filter((vertex) => graph.plantedColor(vertex) === color)),
  );
  const level = (vertex: number): number => levels[graph.plantedColor(vertex) ?? -1] ?? 0;
  const rms = (part: (vertex: number) => number): number =>
    Math.sqrt(sum(usual, (weight, vertex) => weight * part(vertex) ** 2));
  return { color: rms(level), noise: rms((vertex) => excess([vertex]) - level(vertex)) };
}

test("the slider brings the color out of the noise, at the cost that the paper's method plans", async () => {
  const page = await visit(`scene=filter&seed=${seed}&u=5&t=1`);
  const exact = [1, 2, 3].map((steps) => loudness(5, steps));
  expect(await description(page)).toContain(
    `color fades through ${exact.map(({ color }) => percent(color)).join(", ")},`,
  );
  expect(await description(page)).toContain(
    `noise through ${exact.map(({ noise }) => percent(noise)).join(", ")},`,
  );
  expect(await headline(page)).toBe("After 1 step, the noise drowns the color");

  await slide(page, "Steps, t", 3);
  const { color = 0, noise = 1 } = exact[2] ?? {};
  const { walks } = Oracle.plan(graph, { k, method: "paper", walkLength: 3 });
  expect(await headline(page)).toContain(`${significant(color / noise)} times as strong as noise`);
  expect(await caption(page)).toContain(`takes ${vast(walks)} walks`);
  expect(await page.textContent("main")).not.toMatch(/eigenvalue|Order of Q|proof/);
});

test("a link with a degree shows that polynomial on the real spectrum, and the way back", async () => {
  const page = await visit(`scene=filter&seed=${seed}&t=4&degree=1`);
  const plan = Oracle.plan(graph, { k, seed, method: "paper", walkLength: 4, filterDegree: 1 });
  const p = new Filter({ alpha: -0.5, walkLength: 4, filterDegree: 1, filterWindow: plan.filterWindow ?? 0 });
  const gains = Spectrum.compute(graph, { k }).eigenvalues.map((value) => fixed(p.value(value)));
  expect(await description(page)).toContain(
    `order 1, which multiplies the lowest eigenvalues by ${gains.join(", ")}`,
  );
  expect(await caption(page)).toContain(`reach ${vast(p.largestCoefficient)}`);
  expect(await caption(page)).toContain(`takes ${vast(plan.walks)} walks`);
  expect(await page.textContent(".notes")).toContain(
    proofObstacle({ n, d, k, lambda: graph.hostLambda() })?.message,
  );

  await press(page, "Back to the main idea");
  await settled(page);
  expect(await headline(page)).toMatch(/^After 4 steps/);
});

test("only a design that runs in full is offered, and it recovers the coloring", async () => {
  const page = await visit("scene=filter&deep=1");
  const offered: string[] = [];
  for (const degree of range(4)) {
    for (const t of range(1, 7)) {
      await go(page, `scene=filter&deep=1&degree=${degree}&t=${t}&walks=5`);
      if (await page.getByRole("button", { name: OFFER }).isVisible())
        offered.push(`degree=${degree}&t=${t}`);
    }
  }
  expect(offered).toEqual(["degree=0&t=3", "degree=0&t=4"]);

  await go(page, `scene=filter&deep=1&${offered[0]}&walks=5`);
  await press(page, OFFER);
  await expectRecovered(page);
  expect(page.url()).not.toContain("walks=");
});

test("a billion vertices get a stand-in, on which nothing is offered", async () => {
  const page = await visit("scene=filter&n=1000000000&d=3000&deep=1");
  expect(await page.textContent(".credit")).toContain("stand-in with 600 vertices");
  expect(await page.getByRole("button", { name: OFFER }).count()).toBe(0);
});

test("where no length brings out a color, the scene says so", async () => {
  const page = await visit("scene=filter&d=8&t=10");
  expect(await headline(page)).toContain("the noise drowns the color");
  expect(await caption(page)).toContain("No length up to 10");
  await go(page, "scene=filter&planting=none");
  expect(await headline(page)).toContain("there is only noise");
});

test("at 1280×680, the sliders and Next are on screen in both views", async () => {
  const page = await visit("scene=plant", { viewport: { width: 1280, height: 680 } });
  for (const settings of ["", "&deep=1", "&planting=none&degree=1"]) {
    await go(page, `scene=filter${settings}`);
    const controls = [...(await page.getByRole("slider").all()), page.getByRole("button", { name: /^Next/ })];
    expect(controls).toHaveLength(settings ? 3 : 2);
    for (const control of controls) {
      const { y = 680, height = 1 } = (await control.boundingBox()) ?? {};
      expect(y + height, settings).toBeLessThanOrEqual(680);
    }
  }
});
