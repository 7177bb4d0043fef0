/** The fading of color and noise, against a walk's exact chances, and the deep view against the library. */
import { range, sum } from "d3-array";
import { Filter, Graph, init, Oracle, proofObstacle, Spectrum } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { fixed, percent, vast } from "../../../www/support/format.ts";
import { drawVertices } from "../../../www/support/hash.ts";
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

/** The chance to end at each vertex, pushed along every edge. */
function ends(start: number, steps: number): number[] {
  let chances = range(n).map((vertex): number => (vertex === start ? 1 : 0));
  for (const _ of range(steps)) {
    const before = chances;
    const inflow = (from: number): number => (before[from] ?? 0) / graph.degree(from);
    chances = range(n).map((to) => sum(range(graph.degree(to)), (at) => inflow(graph.neighbor(to, at))));
  }
  return chances;
}

test("a partner's place is the mean count of its meetings", { tags: "slow" }, async () => {
  const own = ends(5, 1);
  const isPartner = (vertex: number): boolean =>
    vertex !== 5 && graph.plantedColor(vertex) === graph.plantedColor(5);
  const excesses = drawVertices(n, n, 1)
    .filter(isPartner)
    .slice(0, 100)
    .map(
      (partner) =>
        2 *
          graph.edgeCount *
          sum(ends(partner, 1), (chance, at) => (chance * (own[at] ?? 0)) / graph.degree(at)) -
        1,
    );
  const page = await visit(`scene=filter&seed=${seed}&u=5&t=1`);
  expect(await description(page)).toContain(`by +${percent(sum(excesses) / 100)} for the same color`);
});

test("in the tour, steps bring the color out of the noise of a sparser graph, at four times the walks each", async () => {
  const page = await visit("scene=collide");
  await press(page, /^Next/);
  await settled(page);
  expect(await headline(page)).toBe("After 1 step, the noise drowns the color");
  await press(page, "One more step");
  await expect.poll(() => caption(page)).toContain("32√n walks");
  await slide(page, "Steps", 3);
  expect(await headline(page)).toBe("After 3 steps, the color stands clear of the noise");
  expect(await caption(page)).toContain("128√n walks");
  await press(page, /^Next/);
  expect(await page.textContent(".graph-summary")).toContain("degree 240");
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
