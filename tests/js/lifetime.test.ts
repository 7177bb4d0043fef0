import { Graph, init, memoryBytes, Oracle, type ProgressOptions, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import { colorsOf, denseGraph, expectModuleToWork, range, sparseGraph } from "./helpers.ts";

beforeAll(init);

describe("free", () => {
  test("may be repeated, and makes any later use an error", () => {
    const graph = sparseGraph();
    const [oracle, exact] = [Oracle.build(graph, { k: 3 }), Spectrum.compute(graph, { k: 3 })];
    for (const handle of [graph, oracle, exact, graph, oracle, exact]) handle.free();
    expect(() => graph.degree(0)).toThrow("this Graph was freed");
    expect(() => Oracle.build(graph, { k: 3 })).toThrow("this Graph was freed");
    expect(() => oracle.color(0)).toThrow("this Oracle was freed");
    expect(() => exact.distance(0, 1)).toThrow("this Spectrum was freed");
    expectModuleToWork();
  });

  test("on a graph leaves its oracle and spectrum working", () => {
    const graph = sparseGraph();
    const [oracle, exact] = [Oracle.build(graph, { k: 3, seed: 1 }), Spectrum.compute(graph, { k: 3 })];
    const colors = colorsOf(oracle, 600);
    graph.free();
    denseGraph();
    expect(colorsOf(oracle, 600)).toEqual(colors);
    expect(exact.conflicts()).toBe(0);
  });

  test("from inside a progress report lets the work finish, and then releases the memory", async () => {
    const buildAndFree = async () => {
      const graph = Graph.generate({ n: 20_000, d: 200, k: 3, seed: 1 });
      const oracle = Oracle.build(graph, { k: 3, seed: 1, onProgress: () => graph.free() });
      expect(oracle.check({ onProgress: () => oracle.free() }).verdict).toBe("recovered");
    };
    await buildAndFree();
    const settled = memoryBytes();
    for (const _ of range(4)) await buildAndFree();
    // Less than one more graph.
    expect(memoryBytes() - settled).toBeLessThan(1e7);
  });
});

describe.each<[string, (options: ProgressOptions) => unknown]>([
  ["generating", (options) => Graph.generate({ n: 20_000, d: 60, k: 3, seed: 1, ...options })],
  ["parsing", (options) => Graph.parse(sparseGraph().write("dimacs"), options)],
  ["a fast build", (options) => Oracle.build(sparseGraph(), { k: 3, seed: 1, ...options })],
  ["a paper build", (options) => Oracle.build(denseGraph(), { k: 3, method: "paper", seed: 1, ...options })],
  ["a check", (options) => Oracle.build(sparseGraph(), { k: 3, seed: 1 }).check(options)],
  ["a spectrum", (options) => Spectrum.compute(sparseGraph(), { k: 3, ...options })],
  ["a diagnosis", (options) => sparseGraph().diagnose({ k: 3, ...options })],
])("%s", (_, work) => {
  test("reports progress that rises to 1", () => {
    const shares: number[] = [];
    work({ onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(0)).toBeGreaterThanOrEqual(0);
    expect(shares.at(-1)).toBe(1);
  });

  test("is cancelled by false, or by what the listener throws", () => {
    const cancel = () => work({ onProgress: (share) => share < 0.5 });
    expect(cancel).toThrow(expect.objectContaining({ name: "AbortError" }));
    const onProgress = () => {
      throw new RangeError("out of patience");
    };
    expect(() => work({ onProgress })).toThrow(RangeError);
    expectModuleToWork();
  });
});
