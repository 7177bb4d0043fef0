import { Filter, Graph, init, maxRequestBytes, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { sparseGraph } from "./helpers.ts";

beforeAll(init);

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(Error);
    return { ...(error as object) };
  }
}

test("each kind of error has its code and its data", () => {
  const [graph, freed] = [sparseGraph(), sparseGraph()];
  freed.free();
  const failing = Graph.fromQueries({
    vertexCount: 9,
    edgeCount: 9,
    degree: () => JSON.parse(""),
    neighbor: () => 0,
  });
  const file = new TextEncoder().encode("p edge 3 2\ne 1 2\ne 1 x\n");
  expect(
    [
      () => graph.degree(-1),
      () => Graph.generate({ n: 1e9, d: 1000, k: 3, storage: "memory" }),
      () => Oracle.build(graph, { k: 3, method: "paper", walks: 1e9, walkLength: 1 }),
      () => Oracle.plan(graph, { k: 9, method: "paper" }),
      () => Graph.generate({ n: 60, d: 6, k: 3, classWeights: [1, 0, 1] }),
      () => Graph.parse(file),
      () => failing.degree(0),
      () => Oracle.build(graph, { k: 3, onProgress: () => false }),
      () => freed.degree(0),
    ].map(thrownBy),
  ).toEqual([
    { code: "outOfRange", option: "vertex", min: 0, max: graph.vertexCount - 1 },
    { code: "tooLarge", resource: "memory", needed: 4.032e12, limit: maxRequestBytes() },
    { code: "tooLarge", resource: "probes", needed: 33 * 6 * 1e9, limit: 3e9 },
    { code: "tooSparse" },
    { code: "outOfRange", option: "classWeights" },
    { code: "format", line: 3 },
    { code: "query" },
    { code: "cancelled", name: "AbortError" },
    { code: "freed" },
  ]);
});

test("an option that the call does not know throws, and names the nearest", () => {
  const graph = sparseGraph();
  const oracle = Oracle.build(graph, { k: 3, seed: 1 });
  expect(() => Oracle.build(graph, { k: 3, methd: "paper" } as never)).toThrow('The nearest is "method"');
  const calls = [
    (options: never) => Graph.generate(options),
    (options: never) => Graph.parse(new Uint8Array(), options),
    (options: never) => Oracle.build(graph, options),
    (options: never) => Oracle.plan(graph, options),
    (options: never) => Spectrum.compute(graph, options),
    (options: never) => new Filter(options),
    (options: never) => oracle.check(options),
    (options: never) => oracle.colorAll(options),
    (options: never) => oracle.traceWalks(0, options),
    (options: never) => oracle.distances([0], options),
  ];
  for (const call of calls) {
    expect(thrownBy(() => call({ samples: 5 } as never))).toEqual({ code: "outOfRange", option: "samples" });
  }
});

/** Wraps every object that it hands out, as Vue's `ref` and `reactive` do. */
function reactive<T extends object>(target: T): T {
  return new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver) as object;
      return Object.prototype.toString.call(value) === "[object Object]" ? reactive(value) : value;
    },
  });
}

test("objects work behind a reactive proxy, and are freed through it", () => {
  const graph = sparseGraph();
  const oracle = reactive(Oracle.build(reactive(graph), { k: 3, seed: 1 }));
  expect(oracle.color(0)).toBe(Oracle.build(graph, { k: 3, seed: 1 }).color(0));
  expect(reactive(Spectrum.compute(reactive(graph), { k: 3 })).conflicts()).toBe(0);
  expect(reactive(new Filter({ alpha: -0.5, walkLength: 2, filterWindow: 0 })).value(-0.5)).toBe(1);
  reactive(graph).free();
  expect(thrownBy(() => graph.degree(0))).toEqual({ code: "freed" });
});
