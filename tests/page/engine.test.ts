/** What the page affords to run, and the coloring that it saves. */
import { range } from "d3-array";
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import type { Build } from "../../www/scenes/shared/sample.ts";
import { amount, vast } from "../../www/support/format.ts";
import { ask, opened, questionAt, refusalOf, visit } from "./support/visit.ts";

const [k, seed] = [3, 1];

beforeAll(() => init());

test("a plan that can be neither run nor simulated is declined with its cost", async () => {
  const graph = Graph.generate({ n: 1e9, d: 3000, k, seed, storage: "implicit", uneven: true });
  const { buildProbes } = Oracle.plan(graph, { k, seed, method: "paper" });
  expect(await refusalOf("scene=representatives&n=1e9&d=3000")).toMatchObject({
    kind: "tooCostly",
    message: expect.stringContaining(`${vast(buildProbes)} probes`),
  });
});

test.each([
  ["a costly plan is simulated with all its walks", { d: 60 }, true],
  ["walks that the user sets are taken, whatever the plan", { d: 40, walks: 50 }, false],
])("%s", async (_, { d, walks }: { d: number; walks?: number }, simulate) => {
  const graph = Graph.generate({ n: 300, d, k, seed });
  const oracle = Oracle.build(graph, { k, seed, method: "paper", walks, simulate });
  const figure = await visit<Build>({ scene: "representatives", n: 300, d, walks });
  expect(figure.parameters).toEqual(oracle.parameters);
  expect(figure.credited).toContain(amount(simulate ? oracle.simulatedProbes : oracle.probes.neighbor));
});

test.each(["plant", "distances", "representatives", "recover", "playground"])(
  "%s says that its walks are simulated, and only if they are",
  async (scene) => {
    const creditAt = async (link: string) => (await visit(`scene=${scene}&n=300&${link}&step=100`)).credited;
    expect(await creditAt("d=60")).toMatch(/\| [^|]*The walks are simulated\.[^|]*\|.*read the whole graph/);
    expect(await creditAt("d=60&method=fast")).not.toContain("simulated");
  },
);

test("the theorem's third step says so too", async () => {
  expect((await visit("beat=measure&hostDegree=48")).credited).toContain("The walks are simulated");
});

test("an old link keeps its even graph and says that it is easier, until the visitor changes the graph", async () => {
  const figure = await visit("version=1&scene=representatives&n=30000&d=3000&embed=1");
  expect(figure.credited).toContain("easier than the model");
  expect((await figure.make({ patch: { n: 40_000 } })).credited).not.toContain("easier");
});

test("a Paley host takes the nearest size and says so, and the oracle takes the visitor's parameters", async () => {
  const link = "scene=representatives&n=100&host=paley&planting=spectral&sampleSize=50&method=fast";
  const { notes, parameters } = await visit(link);
  expect([notes, parameters?.sampleSize]).toEqual([["The nearest Paley graph has n = 101 and d = 50."], 50]);
  expect(JSON.stringify(await ask({ ...questionAt(link), job: "facts" }))).toContain(
    ((1 + Math.sqrt(101)) / 2).toFixed(3).slice(0, -1),
  );
});

/** The color cell of each row, and the words that came with the file. */
async function savedColoring(link: string): Promise<{ cells: string[]; note: string }> {
  const { bytes, note } = await ask({ ...questionAt(`scene=recover&method=fast&${link}`), job: "coloring" });
  const rows = new TextDecoder().decode(bytes).trim().split("\n").slice(1);
  return { cells: rows.map((row) => row.slice(row.indexOf(",") + 1)), note };
}

test("every vertex of a large graph gets its hidden color, by deduction", async () => {
  const [n, d] = [100_000, 3000];
  const graph = Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
  const { cells, note } = await savedColoring(`n=${n}&d=${d}`);
  expect(range(n).filter((vertex) => cells[vertex] !== String(graph.plantedColor(vertex)))).toEqual([]);
  expect(note).toContain("deductions colored all 100,000 vertices");
});

test("a vertex that no color fits is left empty, and counted", async () => {
  const edges = new TextDecoder().decode(Graph.generate({ n: 300, d: 100, k, seed: 7 }).write("edgeList"));
  const clique = range(300, 304).flatMap((u) => range(300, u).map((v) => `${u} ${v}\n`));
  const { cells, note } = await savedColoring(opened(edges.replace(/^#.*\n/gm, "") + clique.join("")));
  expect(cells.filter((cell) => !["0", "1", "2"].includes(cell))).toEqual([""]);
  expect(note).toMatch(/303 of 304 vertices.*left empty for 1 vertex/);
});

test("where deduction gives up, the file holds the oracle's answers and the page says so", async () => {
  const { cells, note } = await savedColoring("n=300&planting=none");
  expect([cells.length, [...new Set(cells)].sort()]).toEqual([300, ["0", "1", "2"]]);
  expect(note).toMatch(/found no coloring.*may be wrong/);
});

test("a link that names a file which is not open waits for it", async () => {
  expect(await refusalOf("scene=recover&graph=file&digest=other")).toMatchObject({ kind: "file" });
});

test.each([
  "walk",
  "collide",
  "filter",
  "filter&deep=1",
  "distances",
  "representatives",
  "recover",
  "playground",
])("on a file that was used as a host, the tag of %s counts the deleted edges", async (scene) => {
  const file = opened(Graph.generate({ n: 60, d: 59, k, seed, planting: "none" }).write("edgeList"));
  // Each class of 20 loses all its pairs.
  expect((await visit(`scene=${scene}&${file}&asHost=1`)).credited).toMatch(/^[^|]*\|[^|]*deleted 570 edges/);
});
