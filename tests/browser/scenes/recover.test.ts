import { mean, range } from "d3-array";
import { accuracy, Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { amount, count, percent, times } from "../../../www/support/format.ts";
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
  save,
  settled,
  useChromium,
} from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [300, 200, 3, 7];
const link = `scene=recover&n=${n}&d=${d}&seed=${seed}`;
const truthOf = (graph: Graph, vertices: number[]): number[] =>
  vertices.map((vertex) => graph.plantedColor(vertex) ?? -1);

beforeAll(() => init());

test.each(["paper", "fast"] as const)("under %s it gives the library's answers and costs", async (method) => {
  const graph = Graph.generate({ n, d, k, seed });
  const oracle = Oracle.build(graph, { k, seed, method });
  const build = oracle.probes.neighbor;
  const answers = range(n).map((vertex) => oracle.explain(vertex));
  const colors = answers.map(({ color }) => color);
  const costs = answers.map(({ probes }) => probes.neighbor);
  const asked = costs.findIndex((probes) => probes > 0);
  const page = await visit(`${link}&method=${method}&u=${asked}`);

  const perQuery = Math.round(mean(costs.filter((probes) => probes > 0)) ?? 0);
  const read = build / (2 * graph.edgeCount);
  const { share } = accuracy(truthOf(graph, range(n)), colors);
  const score = `${share === 1 ? "All" : `${percent(share)} of`} 300 answers are right`;
  expect(await headline(page)).toContain(`${score}${read < 1 ? ", and" : ", but"} the build read`);
  expect(await headline(page)).toContain(read < 1.05 ? percent(read) : times(read));
  expect(await caption(page)).toContain(
    `${amount(build)} probes, once. Each answer takes ${amount(perQuery)}`,
  );
  expect(await description(page)).toContain(`Asking took ${count(costs[asked] ?? 0)} probes.`);
  for (const color of range(k)) expect((await pixelsOf(page, `--class-${color}`)).count).toBeGreaterThan(500);
});

test("in the tour the paper's method reads under 1%, is certified, and loses once the graph is shrunk", async () => {
  const page = await visit("scene=representatives");
  await press(page, /^Next/);
  await page.waitForSelector(".headline:has-text('read so far')");
  await expectRecovered(page);
  expect(await headline(page)).toMatch(/and the build read 0\.\d+% of the graph$/);
  expect(await page.textContent(".credit summary")).toMatch(
    /^The paper’s method Fewer walks than the proof’s, on a dense graph\. Certified by us: at most [0-4]\.\d% wrong\.$/,
  );
  await page.getByRole("slider", { name: "Size" }).fill("1");
  await settled(page);
  expect(await headline(page)).toMatch(/right, but the build read 1\.\d times the graph$/);
  await press(page, "Previous");
  await settled(page);
  expect(await page.textContent(".graph-summary")).toMatch(/^600 vertices/);
});

test("the certificate is the library's, on the page and in the report, with its assumptions behind the tag", async () => {
  const page = await visit(link);
  const { certificate } = JSON.parse((await save(page, "Report as JSON")).bytes.toString());
  const graph = Graph.generate({ n, d, k, seed });
  expect(certificate.lambda).toBeGreaterThanOrEqual(graph.hostLambda());
  const { lambda, samples } = certificate;
  const { wrongShare = 1 } = Oracle.build(graph, { k, seed }).certify({ d, lambda, samples });
  expect(certificate.wrongShare).toBe(wrongShare);

  const [, shown] =
    /^Ours Certified without seeing the colors: at most (.*)% wrong\.$/.exec(
      await page.innerText(".credit"),
    ) ?? [];
  expect(Number(shown) / 100).toBeGreaterThanOrEqual(wrongShare);
  expect(Number(shown) / 100).toBeLessThan(1.1 * wrongShare);
  await page.click(".credit summary");
  expect(await page.innerText(".credit")).toMatch(/on λ\/d ≤ .* known here.* probes are counted apart/);

  await go(page, "scene=recover&d=60");
  expect(await page.textContent(".credit")).toMatch(/^Ours, unproved .*No certificate/);
});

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
  await page.getByLabel("Show mistakes").check();
  await settled(page);
  expect((await pixelsOf(page, "--alert")).count).toBeGreaterThan(100);

  const sparse = Graph.generate({ n, d: 8, k, seed });
  const failing = Oracle.build(sparse, { k, seed });
  const answers = range(n).map((vertex) => failing.color(vertex));
  const { confusion, matching } = accuracy(truthOf(sparse, range(n)), answers);
  const row = range(k).map((color) => confusion[0]?.[matching.indexOf(color)]);
  expect(await description(page)).toContain(`A: ${row.join(", ")};`);
});

test("on a huge graph it draws the self-check's answers, and asks no others", { tags: "slow" }, async () => {
  const graph = Graph.generate({ n: 1e8, d: 3000, k, seed, storage: "implicit", uneven: true });
  const oracle = Oracle.build(graph, { k, seed, queries: 1500 });
  const drawn = new Set(oracle.similarity().sample);
  oracle.check({ onAnswer: (vertex) => drawn.add(vertex) });

  const page = await visit(`scene=recover&n=1e8&d=3000&seed=${seed}&uneven=1`);
  await expectRecovered(page);
  drawn.add(Number((await queried(page)).name));
  expect(await headline(page)).toContain(`of ${count(drawn.size)} answers`);
  expect(await page.textContent(".credit")).toContain("planned for 1,500 queries");
  expect(await page.textContent(".credit")).not.toContain("easier");
});

test("an even implicit graph says that it is easier than the model, on a slide too", async () => {
  const page = await visit("scene=recover&n=30000&d=3000&embed=1");
  expect(await page.textContent(".credit")).toContain("easier than the model");
});
