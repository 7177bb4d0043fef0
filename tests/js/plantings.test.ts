import { Graph, init, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { listsOf, plantedColors, range } from "./helpers.ts";

beforeAll(() => init());

const stripes = Uint8Array.from(range(600), (v) => Math.floor(v / 10) % 3);

test("a graph too large to store is implicit, and uneven unless it is asked to be even", () => {
  const degreesOf = (graph: Graph) => new Set(range(100).map((v) => graph.degree(v)));
  const options = { n: 1e9, d: 3000, k: 3, seed: 1 };
  expect(Graph.plan(options)).toEqual({ storage: "implicit", bytes: 0 });
  expect(Graph.plan({ n: 1000, d: 92, k: 3 })).toEqual({ storage: "memory", bytes: 400_000 });
  const [even, uneven] = [Graph.generate({ ...options, uneven: false }), Graph.generate(options)];
  expect([...degreesOf(even)]).toEqual([2000]);
  expect(degreesOf(uneven).size).toBeGreaterThan(30);
  expect([even.report?.uneven, uneven.report?.uneven]).toEqual([false, true]);
});

test("a seed gives the uneven graph that it gives natively", () => {
  const graph = Graph.generate({ n: 1e12, d: 3e7, k: 3, seed: 1, storage: "implicit", uneven: true });
  const sampled = range(1000).map((i) => BigInt(graph.neighbor(i * 999_999_937, i * 19_000)));
  const mix = (hash: bigint, word: bigint) => BigInt.asUintN(64, (hash ^ word) * 0x100_0000_01b3n);
  // The fingerprint of tests/model/stability.rs.
  expect(sampled.reduce(mix, 0xcbf2_9ce4_8422_2325n)).toBe(0x544a_e8f5_a00b_8187n);
});

test.each(["memory", "implicit"] as const)("given colors are planted with %s storage", (storage) => {
  const graph = Graph.generate({ n: 600, d: 60, k: 3, seed: 1, storage, colors: stripes });
  expect([...plantedColors(graph)]).toEqual([...stripes]);
  expect(listsOf(graph).every((list, u) => list.every((v) => stripes[u] !== stripes[v]))).toBe(true);
  expect(graph.report?.deletedEdges).toBe(graph.host().edgeCount - graph.edgeCount);
  const { length } = Spectrum.compute(graph, { k: 3 }).badSet().vertices;
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThan(400);
});

test("a planted file keeps its names, and outlives its host", () => {
  const host = Graph.parse(new TextEncoder().encode("ann bo\nbo cy\ncy ann\ncy di\n"));
  const graph = Graph.plant(host, [0, 1, 2, 2]);
  host.free();
  expect(listsOf(graph).map((list) => list.length)).toEqual([2, 2, 2, 0]);
  expect(graph.report).toMatchObject({ k: 3, classSizes: [1, 1, 2], deletedEdges: 1 });
  expect([graph.vertexName(3), graph.findVertex("bo"), graph.host().vertexName(0)]).toEqual(["di", 1, "ann"]);
  expect(Spectrum.compute(graph, { k: 3 }).badSet().vertices).toContain(3);
});

test("the ambiguous planting lists vertices that see one color only", () => {
  const graph = Graph.generate({ n: 600, d: 60, k: 3, seed: 1, planting: "ambiguous" });
  const lists = listsOf(graph);
  expect(graph.starved.length).toBeGreaterThanOrEqual(12);
  const seen = [...graph.starved].flatMap((v) => lists[v] ?? []).map((v) => graph.plantedColor(v));
  expect(new Set(seen)).toEqual(new Set([1]));
});
