/** The scenes up to the meetings, against the library's own graphs and walks. */
import { max, range } from "d3-array";
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import { neighborsIn } from "../../../www/engine/subject.ts";
import { after } from "../../../www/model/moves.ts";
import { resolve } from "../../../www/model/resolve.ts";
import type { Collisions } from "../../../www/scenes/collide/job.ts";
import type { Dozen } from "../../../www/scenes/meet/job.ts";
import type { Trees } from "../../../www/scenes/tree/job.ts";
import type { Walks } from "../../../www/scenes/walk/job.ts";
import { homeShares } from "../../../www/scenes/walk/words.ts";
import { colorName, count, percent } from "../../../www/support/format.ts";
import { drawn, ink, uses } from "../support/drawing.ts";
import { type Figure, opened, visit } from "../support/visit.ts";

const [n, d, k, seed] = [600, 240, 3, 7];
let graph: Graph;
let oracle: Oracle;

beforeAll(async () => {
  await init();
  graph = Graph.generate({ n, d, k, seed });
  oracle = Oracle.build(graph, { k, seed, method: "paper" });
});

describe("plant", () => {
  test("the deleted edges are counted as the library deleted them", async () => {
    const { caption, credited } = await visit(`beat=larger&seed=${seed}`);
    expect(caption).toContain(`deleted ${count(72_000 - graph.edgeCount)} of 72,000 edges`);
    expect(credited).not.toContain("stand-in");
  });

  test("its steps lead from a grey host, through the planting, to the oracle’s answer", async () => {
    const figure = await visit("beat=oracle");
    const inksAt = (time: number): boolean[] =>
      [ink.classes[0], ink.alert, ink.accent].map((color) =>
        uses({ shown: figure.at(time).charts, time }, color),
      );
    expect(range(5).map(inksAt)).toEqual([
      [false, false, false],
      [true, true, false],
      [true, false, false],
      [false, false, false],
      [true, false, true],
    ]);
    expect(figure.at(0).headline).toMatch(/\?$/);
    expect(figure.headline).toBe("From edges alone, the oracle says A, and it is right");
    expect(figure.credit.source).toBe("paper");
  });

  test("a graph whose planting cannot be drawn gets a stand-in of its kind, and the credit says why", async () => {
    const huge = await visit(`scene=plant&n=1e9&d=3000&k=4&seed=${seed}&step=2`);
    const standIn = Graph.generate({ n, d, k: 4, seed });
    expect(huge.credited).toContain("stand-in with 600 vertices, since this view reads every edge");
    expect(huge.caption).toContain(`deleted ${count(72_000 - standIn.edgeCount)} of 72,000 edges`);
    expect((await huge.press("Open the standard graph")).credited).not.toContain("stand-in");
  });

  test.each([
    ["n=90&d=30&planting=none", "stand-in with 90 vertices, since nothing was planted"],
    [opened("a b\nb c\nc a\nc d\n"), "since a file does not say which edges were deleted"],
    ["n=90&d=30&host=ring&classWeights=1,2,3", "but with unequal classes and a ring for a host"],
    ["n=90&d=30&innerShare=0.2", "but with some edges left inside the classes"],
  ])("the credit at %s says how it leaves the model", async (link, words) => {
    expect((await visit(`scene=plant&${link}&step=2`)).credited).toContain(words);
  });
});

describe("walk", () => {
  const largestGap = ({ data }: Figure<Walks>) =>
    max(homeShares(data), (share, step) => Math.abs(share - Number(data.predicted[step])));

  test.each(["paper", "fast"])("under %s, the walks are those of the paper's oracle", async (method) => {
    const paths = oracle.traceWalks(5, { walks: 4000, walkLength: 6 });
    const atHome = (step: number): number =>
      paths.filter((path) => graph.plantedColor(path[step] ?? -1) === graph.plantedColor(5)).length / 4000;
    const figure = await visit(`beat=walker&seed=${seed}&method=${method}&u=5`);
    expect(figure.description).toContain(range(7).map(atHome).map(percent).join(", "));
    expect(figure.credited).toContain("Algorithm 1");
    expect((await figure.press("Release thousands")).caption).toContain("predict 0%, 50% and 25%");
  });

  test("the visitor's walker moves along real edges, by a click and by its button", async () => {
    let figure = await visit<Walks>(`beat=walker&seed=${seed}&u=5`);
    const trail = [5];
    for (const move of range(4)) {
      figure = await (move % 2 ? figure.press("Move one") : figure.make(figure.hits().at(-1)));
      const vertex = Number(/At vertex (\d+)/.exec(figure.caption)?.[1]);
      expect(neighborsIn(graph, trail.at(-1) ?? -1)).toContain(vertex);
      trail.push(vertex);
    }
    const route = trail.map((vertex) => colorName(graph.plantedColor(vertex) ?? -1));
    expect(figure.headline).toBe(`Your walker went ${route.join(" → ")}`);
  });

  test("the prediction follows the real sizes of the classes", async () => {
    const uneven = Graph.generate({ n, d, k, seed, classWeights: [1, 2, 3] });
    const start = range(n).find((vertex) => uneven.plantedColor(vertex) === 2);
    const figure = await visit<Walks>(`beat=swing&seed=${seed}&classWeights=1,2,3&u=${start}`);
    // From the largest class: 1/3 · 3/5 + 2/3 · 3/4.
    expect(figure.description).toContain("predicted is 100%, 0%, 70%");
    expect(largestGap(figure)).toBeLessThanOrEqual(0.03);
  });

  test("a gap between walkers and prediction does not pass without a word", async () => {
    const figure = await visit<Walks>(`beat=swing&seed=${seed}&d=6`);
    expect(largestGap(figure)).toBeGreaterThan(0.03);
    expect(figure.caption).toContain("among so few edges");
  });

  test("with nothing planted there is no swing, and none is predicted", async () => {
    const { headline, description, credited } = await visit("beat=swing&planting=none");
    expect(headline).toContain("No clear swing");
    expect(description).toMatch(/predicted is 100%(, 33%){6}/);
    expect(credited).toContain("the classes are arbitrary");
  });

  test("walks are shown where the paper's build would be refused, and on a file", async () => {
    expect((await visit("beat=swing&n=1e9&d=3000")).headline).toContain("They swing");
    const file = opened(Graph.generate({ n: 150, d: 90, k, seed }).write("edgeList"));
    const { credited, data } = await visit<Walks>(`beat=swing&${file}`);
    expect(credited).toContain("a classical algorithm");
    expect(homeShares(data)[1]).toBe(0);
  });
});

test.each([1, 2, 3])(
  "meet counts the common neighbors in the story's dozen, at the seed %i",
  async (seed) => {
    const dozen = Graph.generate({ n: 12, d: 11, k, seed });
    const figure = await visit<Dozen>(`beat=different&seed=${seed}`);
    expect(figure.data.lists.map((list) => new Set(list))).toEqual(
      range(12).map((vertex) => new Set(neighborsIn(dozen, vertex))),
    );
    const labels = drawn(figure).labels.map(({ text }) => text);
    expect(labels.join(" ")).toMatch(/8 of 64 meet: a chance of 1\.5\/n.*4 of 64 meet: a chance of 0\.75\/n/);
  },
);

describe("collide", () => {
  test("the counts are those of all pairs of the paper's walks", async () => {
    const ends = (from: number, walks: number) => [...oracle.traceEnds(from, { walks, walkLength: 2 })];
    const meetings = (r: number, s: number): number => {
      const others = ends(9, s);
      return ends(5, r).flatMap((end) => others.filter((other) => other === end)).length;
    };
    const even = [5, ...[1, 2, 4, 8, 16, 32].map((times) => Math.round(times * Math.sqrt(n)))];
    const counts = [...even.map((r) => meetings(r, r)), meetings(4 * 784, 784 / 4)];
    expect((await visit(`beat=luck&seed=${seed}&u=5&v=9`)).description).toContain(
      `number ${even.join("; ")}; 3,136. With those from vertex 9 they meet ${counts.map(count).join("; ")} times`,
    );
  });

  test("it opens on a question, and one button leads through √n and its multiples", async () => {
    const first = await visit("beat=pairs&step=0");
    expect(first.headline).toMatch(/\?$/);
    const root = await first.press("More walks");
    const [, mean] = /^√n walks each, here 24, give (.*) meetings on average$/.exec(root.headline) ?? [];
    // The mean of 80 counts, each of which varies by 1.
    expect(Math.abs(Number(mean) - 24 ** 2 / n)).toBeLessThan(3 / Math.sqrt(80));
    const many = await root.press("More walks");
    expect(many.headline).toContain("tell the colors apart");
    expect((await many.press("Many × few")).headline).toContain("3,136 × 196 walks");
  });

  test("the same multiple tells the colors apart on a billion vertices, which stay in this beat", async () => {
    const billion = await (await visit("beat=luck")).press("Try a billion vertices");
    expect(billion.at(6).headline).toMatch(/^32√n walks tell the colors apart/);
    expect(billion.at(6).caption).toContain("1.01 million walks");
    expect(resolve(after(billion.choices, { beat: "distance" }))).toMatchObject({ n, d });
  });

  test("its notes tell of one-step walks, and of a vertex that would be its own partner", async () => {
    const { notes, credited, data } = await visit<Collisions>("beat=luck&n=120&k=6&u=5&v=5");
    expect(notes?.join()).toMatch(/cannot be its own partner.*take one step/);
    expect(credited).toContain("Walks of 1 step");
    expect(data.v.name).not.toBe("5");
    expect((await visit("beat=luck&n=120&walkLength=3")).credited).toContain("Walks of 3 steps");
  });

  test("where all walks crowd onto a few vertices, the stages end early", async () => {
    // 2,000 triangles that share one vertex.
    const fan = range(1, 4000, 2).map((at) => `0 ${at}\n0 ${at + 1}\n${at} ${at + 1}\n`);
    const { stages, reached } = (await visit<Collisions>(`beat=luck&${opened(fan.join(""))}`)).data;
    expect(stages.at(-1)?.walks).toBeLessThan(32 * Math.sqrt(4001));
    expect(reached).toBe(stages.length);
  });
});

test.each([1, 2, 3])("tree shows real walks up to their first meeting, at the seed %i", async (seed) => {
  const large = Graph.generate({ n: 10_000, d: 1500, k, seed, storage: "implicit" });
  const { data, headline } = await visit<Trees>(`beat=needed&seed=${seed}`);
  const [left, right] = [data.sides[0].walks, data.sides[1].walks];
  for (const [from = 0, ...rest] of [...left, ...right])
    for (const [step, to] of rest.entries())
      expect(neighborsIn(large, rest[step - 1] ?? from).includes(to)).toBe(true);
  const common = (walks: number): number[] =>
    left
      .slice(0, walks)
      .flat()
      .filter((vertex) => right.slice(0, walks).flat().includes(vertex));
  expect(common(left.length - 1)).toEqual([]);
  expect(common(left.length)).toContain(data.meeting);
  expect(headline).toContain(`after ${3 * left.length} probes from each, and √n is 100`);
});
