import { mean, range } from "d3-array";
import { accuracy, Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { amount, count, fixed, percent } from "../../../www/support/format.ts";
import {
  caption,
  clickVertex,
  description,
  expectRecovered,
  headline,
  pixelsOf,
  press,
  queried,
  settled,
  useChromium,
} from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [300, 200, 3, 7];
const link = `scene=recover&n=${n}&d=${d}&seed=${seed}`;
const truthOf = (graph: Graph, vertices: number[]): number[] =>
  vertices.map((vertex) => graph.plantedColor(vertex) ?? -1);

beforeAll(() => init());

test.each([
  ["paper", "representative", "center"],
  ["fast", "center", "representative"],
] as const)(
  "under %s it gives the library's answers, as squared distances to each %s",
  async (method, target, other) => {
    const graph = Graph.generate({ n, d, k, seed });
    const oracle = Oracle.build(graph, { k, seed, method });
    const build = oracle.probes.neighbor;
    const answers = range(n).map((vertex) => oracle.explain(vertex));
    const colors = answers.map(({ color }) => color);
    const costs = answers.map(({ probes }) => probes.neighbor);
    const asked = costs.findIndex((probes) => probes > 0);
    const page = await visit(`${link}&method=${method}&u=${asked}`);

    const perQuery = mean(costs.filter((probes) => probes > 0)) ?? 0;
    expect(await headline(page)).toBe(
      `${percent(accuracy(truthOf(graph, range(n)), colors).share)} of 300 vertices are right, at ${count(perQuery)} probes a query`,
    );
    expect(await caption(page)).toContain(`The build (${amount(build)})`);
    expect((await caption(page)).includes("more than the graph holds")).toBe(method === "paper");
    const words = await description(page);
    expect(words).toContain(
      `Asking took ${count(costs[asked] ?? 0)} probes. Squared distance to each ${target}`,
    );
    for (const distance of answers[asked]?.distances ?? [])
      expect(words).toContain(`${distance < 0 ? "≈ 0" : fixed((distance * n) / k)} to`);
    const legend = await page.textContent(".formula p");
    expect(legend).toContain(target);
    expect(legend).not.toContain(other);
    for (const color of range(k))
      expect((await pixelsOf(page, `--class-${color}`)).count).toBeGreaterThan(500);
  },
);

test("waiting at its first step, it gives neither the score nor the verdict away", async () => {
  const page = await visit(`${link}&autoplay=0`);
  expect(await headline(page)).toBe("Can walks tell the color of any of 300 vertices?");
  expect(await page.locator(".verdict").count()).toBe(0);
  await press(page, "Step");
  await expectRecovered(page);
});

test("a click asks about the vertex under it", async () => {
  const graph = Graph.generate({ n, d, k, seed });
  const page = await visit(link);
  for (const [color, expected] of ["A", "B", "C"].entries()) {
    await clickVertex(page, page, color);
    const { name, letter } = await queried(page);
    expect([letter, graph.plantedColor(Number(name))]).toEqual([expected, color]);
    expect(page.url()).toContain(`u=${name}`);
  }
});

test("mistakes are marked only once the truth is revealed", async () => {
  const page = await visit(`scene=recover&n=${n}&d=8&seed=${seed}`);
  expect((await pixelsOf(page, "--alert")).count).toBe(0);
  await page.getByLabel("Reveal the truth").check();
  await settled(page);
  expect((await pixelsOf(page, "--alert")).count).toBeGreaterThan(100);

  const sparse = Graph.generate({ n, d: 8, k, seed });
  const failing = Oracle.build(sparse, { k, seed });
  const answers = range(n).map((vertex) => failing.color(vertex));
  const { confusion, matching } = accuracy(truthOf(sparse, range(n)), answers);
  const row = range(k).map((color) => confusion[0]?.[matching.indexOf(color)]);
  expect(await description(page)).toContain(`A: ${row.join(", ")};`);
});

test("on a huge graph it draws the self-check's answers, and asks no others", async () => {
  const graph = Graph.generate({ n: 1e8, d: 3000, k, seed, storage: "implicit", uneven: true });
  const oracle = Oracle.build(graph, { k, seed, queries: 1500 });
  const drawn = new Set(oracle.similarity().sample);
  oracle.check({ onAnswer: (vertex) => drawn.add(vertex) });

  const page = await visit(`scene=recover&n=1e8&d=3000&seed=${seed}&uneven=1`);
  await expectRecovered(page);
  expect(await headline(page)).toContain(`of ${count(drawn.size)} vertices out of 100 million`);
  expect(await caption(page)).toContain(
    `bring it to ${percent(oracle.probes.neighbor / (2 * graph.edgeCount))} of`,
  );
  expect(await page.textContent(".credit")).toContain("planned for 1,500 queries");
  expect(await page.textContent(".credit")).not.toContain("easier");
});

test("an even implicit graph says that it is easier than the model, on a slide too", async () => {
  const page = await visit("scene=recover&n=30000&d=3000&embed=1");
  expect(await page.textContent(".credit")).toContain("easier than the model");
});
