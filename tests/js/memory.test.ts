import { Graph, init, memoryBytes, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";

const MODEL = { k: 3, seed: 1 };
const implicit = (n: number, d: number) =>
  Graph.generate({ n, d, ...MODEL, storage: "implicit", uneven: false });

beforeAll(init);

/** Memory never shrinks, so a leak shows only once it has used up what earlier work released. */
function expectNoLeak(rounds: number, work: () => void): void {
  // The allocator takes a few rounds to settle on a layout.
  for (let round = 0; round < 3; round++) work();
  const settled = memoryBytes();
  for (let round = 0; round < rounds; round++) work();
  expect(memoryBytes()).toBe(settled);
}

// These come first, while the module has no spare memory in which an allocation could hide.
describe("memory does not grow for", () => {
  function expectNoGrowth(work: () => void): void {
    const before = memoryBytes();
    work();
    expect(memoryBytes() - before).toBeLessThan(1e6);
  }

  test("an implicit graph of a trillion vertices", () => {
    expectNoGrowth(() => implicit(1e12, 3e7).neighbor(123_456_789_012, 0));
  });

  const claim = new TextEncoder().encode("p edge 4000000000 1\ne 1 2\n");
  test.each<[string, () => unknown, RegExp]>([
    ["a stored graph", () => Graph.generate({ n: 1e8, d: 300, ...MODEL, storage: "memory" }), /GB of memory/],
    ["a list of edges", () => Graph.fromEdges(4e9, [0, 1]), /GB of memory/],
    ["a file's header", () => Graph.parse(claim), /at most \d+ vertices/],
    ["a spectrum", () => Spectrum.compute(implicit(1e9, 3000), { k: 3 }), /GB of memory/],
    ["a table of walks", () => Oracle.build(implicit(1e12, 3e7), { ...MODEL, walks: 2e7 }), /GB of memory/],
  ])("%s that is refused as too large", (_, request, message) => {
    expectNoGrowth(() => expect(request).toThrow(message));
  });
});

// In order of size, so that none can leak unseen into the room that a larger one left.
describe("nothing leaks from repeated", () => {
  test("builds by the paper's method", () => {
    const graph = Graph.generate({ n: 600, d: 200, ...MODEL });
    expectNoLeak(10, () => Oracle.build(graph, { ...MODEL, method: "paper" }).free());
  });

  test("graphs, oracles and spectra", () => {
    expectNoLeak(20, () => {
      const graph = Graph.generate({ n: 10_000, d: 96, ...MODEL });
      const [oracle, spectrum] = [Oracle.build(graph, MODEL), Spectrum.compute(graph, { k: 3 })];
      oracle.color(0);
      for (const handle of [graph, oracle, spectrum]) handle.free();
    });
  });

  test("builds on an implicit graph, finished or cancelled", () => {
    const graph = implicit(1e7, 3000);
    const cancelled = { ...MODEL, onProgress: (share: number) => share < 0.5 };
    expectNoLeak(10, () => {
      Oracle.build(graph, MODEL).free();
      expect(() => Oracle.build(graph, cancelled)).toThrow("cancelled");
    });
  });
});
