import { accuracy, conflicts, Graph, init, memoryBytes, Oracle, UNDECIDED } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { colorsOf, denseGraph, plantedColors, queriesOf, sparseGraph } from "./helpers.ts";

const MODEL = { k: 3, seed: 1 };

beforeAll(init);

// This comes first, while the module has no spare memory in which an allocation could hide.
test("a large implicit graph is colored as planted in under 16 bytes a vertex", () => {
  const graph = Graph.generate({ n: 1.2e6, d: 3000, ...MODEL, storage: "implicit", uneven: true });
  const oracle = Oracle.build(graph, MODEL);
  const before = memoryBytes();
  const { colors, outcome, undecided } = oracle.colorAll();
  expect(memoryBytes() - before + colors.byteLength).toBeLessThan(16 * graph.vertexCount);
  expect({ outcome, undecided }).toEqual({ outcome: "colored", undecided: 0 });
  expect(accuracy(plantedColors(graph, 20_000), colors.subarray(0, 20_000)).share).toBe(1);
  expect(oracle.probes.neighbor).toBeLessThan(9 * graph.vertexCount);
});

test.each(["fast", "paper"] as const)("%s names the colors as its own answers do", (method) => {
  const graph = denseGraph();
  const oracle = Oracle.build(graph, { ...MODEL, method });
  const { colors } = oracle.colorAll();
  expect(accuracy(plantedColors(graph), colors).share).toBe(1);
  expect([...colors.subarray(0, 20)]).toEqual(colorsOf(oracle, 20));
});

test("a graph made of queries gives the same result, from exactly the probes that are reported", () => {
  const graph = sparseGraph();
  const queries = queriesOf(graph);
  let calls = 0;
  const neighbor = (v: number, i: number) => {
    calls++;
    return queries.neighbor(v, i);
  };
  const oracle = Oracle.build(Graph.fromQueries({ ...queries, neighbor }), MODEL);
  calls = 0;
  const all = oracle.colorAll({ trace: true });
  expect(all).toEqual(Oracle.build(graph, MODEL).colorAll({ trace: true }));
  expect(all.probes.neighbor).toBe(calls);
});

test("the order of the vertices comes only when asked for", () => {
  const oracle = Oracle.build(sparseGraph(), MODEL);
  const { trace, ...rest } = oracle.colorAll({ trace: true });
  expect(oracle.colorAll()).toStrictEqual(rest);
  expect(new Set(trace.order).size).toBe(600);
  expect(trace.sparks[0]).toBe(trace.order[0]);
  expect(trace.milestones.at(-1)).toEqual({ known: 600, probes: rest.probes.neighbor });
  expect(() => oracle.colorAll({ trace: "yes" as never })).toThrow("trace must be true or false");
});

test("with nothing planted it says that it gave up, and colors nothing", () => {
  const graph = Graph.generate({ n: 3000, d: 96, ...MODEL, planting: "none" });
  const all = Oracle.build(graph, MODEL).colorAll();
  expect(all).toMatchObject({ outcome: "contradicted", undecided: 3000 });
  expect(new Set(all.colors)).toEqual(new Set([UNDECIDED]));
});

test("it reports the conflicts that it saw, and `conflicts` counts them all", () => {
  const graph = Graph.generate({ n: 3000, d: 300, ...MODEL, innerShare: 0.04 });
  const all = Oracle.build(graph, MODEL).colorAll();
  expect(accuracy(plantedColors(graph), all.colors).share).toBe(1);
  expect(all.conflicts).toBeGreaterThan(0);
  expect(conflicts(graph, all.colors)).toBeGreaterThan(all.conflicts);
  expect(conflicts(graph, new Uint8Array(3000))).toBe(graph.edgeCount);
  expect(() => conflicts(graph, [0])).toThrow("one for each vertex");
  expect(graph.diagnose()).toMatchObject({ suggestedK: 3, failedAssumptions: [] });
});

test("it can be cancelled, and run again", () => {
  const oracle = Oracle.build(Graph.generate({ n: 20_000, d: 96, ...MODEL }), MODEL);
  const cancelled = () => oracle.colorAll({ onProgress: (share) => share < 0.3 });
  expect(cancelled).toThrow(expect.objectContaining({ name: "AbortError" }));
  expect(oracle.colorAll().outcome).toBe("colored");
});

test("a billion vertices are refused at once", () => {
  const graph = Graph.generate({ n: 1e9, d: 3000, ...MODEL, storage: "implicit", uneven: true });
  const oracle = Oracle.build(graph, { ...MODEL, walks: 100 });
  expect(() => oracle.colorAll()).toThrow(/GB of memory/);
});
