/** The scenes about the theorem: its proof, and its running time. */
import { Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import { slopeOf } from "../../../www/scenes/scale/slope.ts";
import { count, fixed, percent, vast } from "../../../www/support/format.ts";
import { visit } from "../support/visit.ts";

const [k, seed] = [3, 1];

beforeAll(() => init());

describe("theorem", () => {
  test("the statement is an illustration, and each step of the proof shows the library's figures", async () => {
    expect((await visit("beat=theorem")).credited).toContain("An illustration");
    const graph = Graph.generate({ n: 600, d: 240, k, seed, planting: "ambiguous" });
    const spectrum = Spectrum.compute(graph, { k });
    const { at, credited } = await visit("beat=measure");
    expect(at(1).caption).toContain(`keeps ${percent(-Math.max(...spectrum.eigenvalues))} of it`);
    expect(at(2).headline).toContain(fixed(graph.hostLambda() / 240));
    expect(at(2).description).toContain(`${spectrum.badSet().vertices.length} are bad`);
    expect(credited).toMatch(/The paper’s method.*Lemma 4\.1/);
  });

  test("at the lowest degree no step claims what it does not show", async () => {
    const { at, caption } = await visit("beat=measure&hostDegree=24");
    expect(at(1).headline).toContain("barely outlasts");
    expect(at(2).headline).toMatch(/, \d\d% of the vertices are bad/);
    expect(caption).toMatch(/off by [\d,]+% of the gap|not one from each class/);
  });
});

describe("scale", () => {
  test("the points that ran and those that are planned are the library's, and the degree sets the slope", async () => {
    const figure = await visit("beat=scale&scaleDegree=3000");
    const graph = (n: number): Graph =>
      Graph.generate({ n, d: 3000, k, seed, storage: "implicit", uneven: true });
    const paper = Oracle.build(graph(1e4), { k, seed, method: "paper" });
    for (const point of [
      `paper, 10,000: ${count(paper.probes.neighbor)} taken`,
      `paper, 1 trillion: ${vast(Oracle.plan(graph(1e12), { k, seed, method: "paper" }).buildProbes)} planned`,
      `fast, 1 million: ${count(Oracle.build(graph(1e6), { k, seed }).probes.neighbor)} taken`,
    ])
      expect(figure.description).toContain(point);
    expect(figure.headline).toMatch(/^At degree 3,000, the paper’s method is sublinear: slope 0\.[78]/);

    const sparse = await figure.slide("Degree", 96);
    expect(sparse.headline).toMatch(/^At degree 96, the paper’s method falls behind: slope 1\.[2-5]/);
    expect(sparse.caption).toContain("times the graph");
  });

  test.each(["scaleColors=2", "scaleColors=8", "scaleColors=8&scaleDegree=5000"])(
    "at %s it has a figure, whose headline and caption agree",
    async (link) => {
      const { headline, caption, description } = await visit(`beat=scale&${link}`);
      expect(headline).toMatch(/with \d colors/);
      expect(`${headline} ${caption} ${description}`).not.toMatch(/NaN|undefined|Infinity/);
      expect(caption.includes("beats reading"), `${headline} ${caption}`).toBe(
        headline.includes("sublinear"),
      );
    },
  );

  test("a slope is fitted only to sizes a factor of a thousand apart", () => {
    const costs = (...sizes: number[]) => sizes.map((n) => ({ n, probes: Math.sqrt(n), isPowerOfTen: true }));
    expect(slopeOf(costs(1e3, 1e4, 1e6))).toBeCloseTo(0.5);
    expect(slopeOf(costs(1e3, 1e4, 1e5))).toBeUndefined();
  });
});
