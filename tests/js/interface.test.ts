import { accuracy, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import {
  colorsOf,
  denseGraph,
  endpointsOf,
  listsOf,
  plantedColors,
  queriesOf,
  range,
  score,
  sparseGraph,
} from "./helpers.ts";

test("before init, the error says to call it", () => {
  expect(sparseGraph).toThrow("await init()");
});

describe("after init", () => {
  beforeAll(() => Promise.all([init(), init()]));

  test("a second init leaves graphs in place", async () => {
    const graph = sparseGraph();
    const lists = listsOf(graph);
    await init();
    expect(listsOf(graph)).toEqual(lists);
  });

  test("a generated graph is properly colored, and its counts agree with its lists", () => {
    const graph = sparseGraph();
    const [lists, colors] = [listsOf(graph), plantedColors(graph)];
    expect(graph.vertexCount).toBe(600);
    expect(lists.flat()).toHaveLength(2 * graph.edgeCount);
    expect(lists.every((list, u) => list.every((v) => colors[u] !== colors[v]))).toBe(true);
  });

  test("a missing seed is drawn and reported", () => {
    const generate = (seed?: number) => Graph.generate({ n: 60, d: 20, k: 3, seed });
    const graph = generate();
    expect(listsOf(generate())).not.toEqual(listsOf(graph));
    expect(listsOf(generate(graph.report?.seed))).toEqual(listsOf(graph));

    const oracle = Oracle.build(graph, { k: 3 });
    const again = Oracle.build(graph, { k: 3, seed: oracle.parameters.seed });
    expect(again.similarity()).toEqual(oracle.similarity());
  });

  test("nobody knows a color without a planting, or in a graph from elsewhere", () => {
    const control = Graph.generate({ n: 600, d: 60, k: 3, seed: 1, planting: "none" });
    for (const graph of [control, Graph.fromEdges(2, [0, 1]), Graph.fromQueries(queriesOf(control))]) {
      expect(graph.plantedColor(0)).toBeUndefined();
    }
    expect(Oracle.build(control, { k: 3, seed: 1 }).check().verdict).toBe("failed");
  });

  test("fromEdges drops loops and repeats, and says so", () => {
    const graph = Graph.fromEdges(4, Uint32Array.of(0, 1, 1, 0, 2, 2, 1, 2));
    expect(listsOf(graph)).toEqual([[1], [0, 2], [1], []]);
    expect(graph.dropped).toEqual({ selfLoops: 1, repeatedEdges: 1 });
  });

  test("a graph from edges is recovered", () => {
    const planted = sparseGraph();
    const oracle = Oracle.build(Graph.fromEdges(600, endpointsOf(planted)), { k: 3, seed: 1 });
    expect(score(planted, oracle)).toBeGreaterThanOrEqual(0.99);
  });

  test("an implicit graph has ids beyond 32 bits", () => {
    const graph = Graph.generate({ n: 1e12, d: 300, k: 3, seed: 1, storage: "implicit" });
    const v = graph.vertexCount - 1;
    const u = graph.neighbor(v, 0);
    expect(graph.vertexCount).toBe(1e12);
    expect(graph.edgeCount / 1e12).toBeCloseTo(100);
    expect(range(graph.degree(u)).map((i) => graph.neighbor(u, i))).toContain(v);
    expect(graph.plantedColor(u)).not.toBe(graph.plantedColor(v));
  });

  describe.each(["fast", "paper"] as const)("the %s oracle", (method) => {
    let graph: Graph;
    let oracle: Oracle;

    beforeAll(() => {
      graph = denseGraph();
      oracle = Oracle.build(graph, { k: 3, method, seed: 1 });
    });

    test("recovers the coloring, and says so", () => {
      expect(score(graph, oracle)).toBeGreaterThanOrEqual(0.99);
      expect(oracle.parameters.method).toBe(method);
      expect(oracle.representatives.map((v) => oracle.color(v))).toEqual([0, 1, 2]);
      expect(oracle.check()).toMatchObject({
        verdict: "recovered",
        reason: expect.stringContaining("sampled edges"),
        conflictRate: 0,
      });
    });

    test("estimates dot products and distances in the scale of the exact ones", () => {
      const exact = Spectrum.compute(graph, { k: 3 });
      for (const measure of ["dotProduct", "distance"] as const) {
        const errors = range(21).map((v) => Math.abs(oracle[measure](v, 99) - exact[measure](v, 99)) * 100);
        expect(errors.sort((a, b) => a - b)[10]).toBeLessThan(0.25);
      }
    });

    test("answers the same in any order", () => {
      const other = Oracle.build(graph, { k: 3, method, seed: 1 });
      const backwards = range(30).map((v) => other.explain(29 - v));
      expect(backwards.reverse()).toEqual(range(30).map((v) => oracle.explain(v)));
    });

    test("answers the same through queries, and counts each of them", () => {
      const [queries, calls] = [queriesOf(graph), { neighbor: 0, degree: 0 }];
      const counted = Graph.fromQueries({
        ...queries,
        degree(v) {
          calls.degree++;
          return queries.degree(v);
        },
        neighbor(v, i) {
          calls.neighbor++;
          return queries.neighbor(v, i);
        },
      });
      const other = Oracle.build(counted, { k: 3, method, seed: 1 });
      expect(colorsOf(other, 10)).toEqual(colorsOf(oracle, 10));
      expect(other.probes).toEqual(calls);
    });

    test("shows its walks, collisions and sample", () => {
      const [path] = oracle.traceWalks(5, { walks: 10, walkLength: 1 });
      expect(listsOf(graph)[5]).toContain(path?.[1]);

      const last = oracle.traceCollisions(5, 9).stages.at(-1);
      expect(Math.sign(last?.estimate ?? 0)).toBe(graph.plantedColor(5) === graph.plantedColor(9) ? 1 : -1);

      const { sample, distances, threshold } = oracle.similarity();
      expect([...oracle.distances(sample)]).toEqual(distances);
      expect(oracle.peel(threshold)).toHaveLength(3);
    });
  });

  test("what is given overrides the plan, and what is left out is planned", () => {
    const [graph, given] = [denseGraph(), { walks: 500, walkLength: 2, filterDegree: 1, repetitions: 5 }];
    const options = { k: 3, method: "paper", seed: 7, lambda: 20, ...given } as const;
    expect(Oracle.build(graph, options).parameters).toEqual(Oracle.plan(graph, options));
    expect(Oracle.plan(graph, options)).toMatchObject({ ...options, sampleSize: 33 });
    expect(Oracle.plan(graph, { k: 3 }).method).toBe("fast");
  });

  test("the classical algorithm colors properly, and hands out copies", () => {
    const graph = Graph.generate({ n: 10_000, d: 96, k: 3, seed: 1 });
    const exact = Spectrum.compute(graph, { k: 3 });
    expect(exact.coloring().fill(0)).toBeInstanceOf(Uint8Array);
    expect(accuracy(plantedColors(graph), exact.coloring()).share).toBe(1);
    expect(exact.conflicts()).toBe(0);
  });
});
