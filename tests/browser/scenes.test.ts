/** What each scene shows, against the library's own answers in Node. */
import { accuracy, Filter, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { amount, count, fixed, percent, vast } from "../../www/support/format.ts";
import {
  caption,
  clickVertex,
  description,
  expectRecovered,
  go,
  headline,
  pixelsOf,
  press,
  queried,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [600, 120, 3, 7];
const settings = `n=${n}&d=${d}&k=${k}&seed=${seed}`;
const all = Array.from({ length: n }, (_, vertex) => vertex);
const unit = k / n;

let graph: Graph;
let oracle: Oracle;
let buildProbes: number;

beforeAll(async () => {
  await init();
  graph = Graph.generate({ n, d, k, seed });
  oracle = Oracle.build(graph, { k, seed });
  buildProbes = oracle.probes.neighbor;
});

test("with no click, a coloring is recovered and drawn in three colors", async () => {
  const page = await visit();
  await expectRecovered(page);
  expect(await page.getAttribute("html", "data-engine")).toBe("worker");
  for (const color of [0, 1, 2])
    expect((await pixelsOf(page, `--class-${color}`)).count).toBeGreaterThan(1000);
  expect(await caption(page)).toContain("more than the graph holds");
});

test("recover gives the library's accuracy and cost", async () => {
  const page = await visit(`scene=recover&${settings}&u=17`);
  const answers = all.map((vertex) => oracle.explain(vertex));
  const { share } = accuracy(
    all.map((vertex) => graph.plantedColor(vertex) ?? -1),
    answers.map(({ color }) => color),
  );
  const perQuery = answers.reduce((sum, { probes }) => sum + probes.neighbor, 0) / n;
  expect(await headline(page)).toBe(
    `${percent(share)} of 600 vertices are right, at ${count(perQuery)} probes each`,
  );
  expect(await caption(page)).toContain(`with ${amount(buildProbes)}`);
  const { distances, probes } = oracle.explain(17);
  expect(await description(page)).toContain(`Asking took ${probes.neighbor} probes`);
  for (const distance of distances) expect(await description(page)).toContain(`${fixed(distance / unit)} to`);
});

test("a click asks about the vertex under it, which carries over to the next scene", async () => {
  const page = await visit(settings);
  for (const [color, expected] of ["A", "B", "C"].entries()) {
    await clickVertex(page, page, color);
    const { name, letter } = await queried(page);
    expect([letter, graph.plantedColor(Number(name))]).toEqual([expected, color]);
    expect(page.url()).toContain(`u=${name}`);
  }
  const { name } = await queried(page);
  await press(page, "3 Walk");
  await settled(page);
  expect(await caption(page)).toContain(`left vertex ${name},`);
});

test("mistakes are marked only once the truth is revealed", async () => {
  const page = await visit("n=600&d=8&seed=7");
  expect((await pixelsOf(page, "--alert")).count).toBe(0);
  await page.getByLabel("Reveal the truth").check();
  await settled(page);
  expect((await pixelsOf(page, "--alert")).count).toBeGreaterThan(100);

  const sparse = Graph.generate({ n, d: 8, k, seed });
  const failing = Oracle.build(sparse, { k, seed });
  const { confusion, matching } = accuracy(
    all.map((vertex) => sparse.plantedColor(vertex) ?? -1),
    all.map((vertex) => failing.color(vertex)),
  );
  expect(await description(page)).toContain(
    `A: ${[0, 1, 2].map((color) => confusion[0]?.[matching.indexOf(color)]).join(", ")};`,
  );
});

test("plant counts the deleted edges", async () => {
  const page = await visit(`scene=plant&${settings}`);
  expect(await headline(page)).toContain(
    `deleted ${count((n * d) / 2 - graph.edgeCount)} of ${count((n * d) / 2)} edges`,
  );
  expect(await caption(page)).toContain(
    `at least ${percent(Math.min(...all.map((vertex) => graph.degree(vertex))) / d)}`,
  );
});

test.each(["fast", "paper"] as const)("walk follows the walks of the %s method", async (method) => {
  const page = await visit(`scene=walk&${settings}&method=${method}&u=5`);
  const paths = Oracle.build(graph, { k, seed, method }).traceWalks(5, { walks: 4000, walkLength: 6 });
  const home = (step: number) =>
    paths.filter((path) => graph.plantedColor(path[step] ?? -1) === graph.plantedColor(5)).length /
    paths.length;
  expect(await description(page)).toContain(
    [0, 1, 2, 3, 4, 5, 6].map((step) => percent(home(step))).join(", "),
  );
  expect(await caption(page)).toContain("predicts 0%, 50%, 25%");
});

test("collide shows the traced estimate beside the exact one", async () => {
  const page = await visit(`scene=collide&${settings}&u=5&v=9`);
  const { stages } = oracle.traceCollisions(5, 9);
  expect(await description(page)).toContain(stages.map(({ estimate }) => fixed(estimate / unit)).join(", "));
  expect(await caption(page)).toContain(
    `gives ${fixed(Spectrum.compute(graph, { k }).dotProduct(5, 9) / unit)}.`,
  );

  await press(page, "Same color");
  await settled(page);
  expect(await headline(page)).toContain("more often");
  await press(page, "Different");
  await settled(page);
  expect(await headline(page)).toContain("less often");
});

test("filter applies the chosen polynomial to the real spectrum", async () => {
  const page = await visit(`scene=filter&${settings}&t=4`);
  await page.getByRole("slider", { name: "Degree of Q", exact: true }).fill("1");
  const plan = Oracle.plan(graph, { k, seed, method: "paper", walkLength: 4, filterDegree: 1 });
  const p = new Filter({ alpha: -0.5, walkLength: 4, filterDegree: 1, filterWindow: plan.filterWindow ?? 0 });
  const gains = Spectrum.compute(graph, { k }).eigenvalues.map((value) => fixed(p.value(value)));
  await expect
    .poll(() => description(page))
    .toContain(`degree 1, which multiplies the lowest eigenvalues by ${gains.join(", ")}`);
  expect(await headline(page)).toContain(`needs ${vast(plan.walks)} walks`);
  expect(await caption(page)).toContain(`up to ${vast(p.largestCoefficient)}`);
});

test("distances gives the medians of the oracle's distances", async () => {
  // So small that the scene takes every vertex.
  const page = await visit("scene=distances&n=120&d=80&seed=7");
  const small = Graph.generate({ n: 120, d: 80, k, seed });
  const ids = all.slice(0, 120);
  const matrix = Oracle.build(small, { k, seed }).distances(ids);
  const median = (isSame: boolean) => {
    const pairs = ids.flatMap((u) =>
      ids
        .filter((v) => v < u && (small.plantedColor(u) === small.plantedColor(v)) === isSame)
        .map((v) => matrix[120 * u + v] ?? 0),
    );
    pairs.sort((a, b) => a - b);
    return fixed((((pairs[(pairs.length - 1) >> 1] ?? 0) + (pairs[pairs.length >> 1] ?? 0)) / 2) * (120 / k));
  };
  expect(await headline(page)).toBe(
    `Squared distance: ${median(true)} within a class, ${median(false)} between two`,
  );
});

test("representatives peels as the oracle did, and breaks when the threshold is dragged", async () => {
  const page = await visit("scene=representatives&n=600&d=240&seed=7&method=paper");
  const paper = Oracle.build(Graph.generate({ n, d: 240, k, seed }), { k, seed, method: "paper" });
  expect(await description(page)).toContain(`the vertices ${paper.representatives.join(", ")}.`);

  const box = await page.locator("canvas").boundingBox();
  if (!box) throw new Error("no canvas");
  await page.mouse.move(box.x + 0.75 * box.width, box.y + 0.8 * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 12, box.y + 0.8 * box.height, { steps: 5 });
  await page.mouse.up();
  await expect.poll(() => headline(page)).toContain("gives 1 representative for 3 colors");

  await go(page, "scene=representatives&n=600&d=240&seed=7&method=paper&threshold=0.05");
  expect(await headline(page)).toContain(`gives ${paper.peel(0.05 * unit).length} representatives`);
});

test("scale runs up to a billion vertices, at the library's cost", async () => {
  const page = await visit("scene=scale&seed=7");
  const implicit = Graph.generate({ n: 1e6, d: 3000, k, seed, storage: "implicit" });
  const probes = Oracle.build(implicit, { k, seed }).probes.neighbor;
  expect(await description(page)).toContain(`1 million vertices: ${count(probes)} probes to set up`);
  expect(await headline(page)).toMatch(
    /^On 1 billion vertices, the first answer read 0\.000\d+% of the graph/,
  );
});

test("play, pause, step and reset move a scene through its steps", async () => {
  const page = await visit("scene=walk&autoplay=0", { reducedMotion: "no-preference" });
  const moment = () => page.textContent(".moment");
  const time = async () => Number(await page.getByLabel("Time").inputValue());
  expect(await moment()).toBe("At the start");
  await press(page, "Step");
  await expect.poll(time).toBe(1);
  await press(page, "Play");
  await expect.poll(time).toBeGreaterThan(1.2);
  await press(page, "Pause");
  const paused = await time();
  await page.waitForTimeout(300);
  expect(await time()).toBe(paused);
  await press(page, "Reset");
  expect(await moment()).toBe("At the start");
});
