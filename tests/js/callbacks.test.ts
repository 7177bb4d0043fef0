import { Graph, type GraphQueries, init, Oracle, Spectrum } from "planted-coloring";
import { afterEach, beforeAll, expect, test } from "vitest";
import { colorsOf, expectModuleToWork, listsOf, queriesOf, sparseGraph } from "./helpers.ts";

const OPTIONS = { k: 3, seed: 1 };

let planted: Graph;
let honest: GraphQueries;
let expected: number[];

beforeAll(async () => {
  await init();
  planted = sparseGraph();
  honest = queriesOf(planted);
  expected = colorsOf(Oracle.build(planted, OPTIONS), 50);
});

afterEach(expectModuleToWork);

/** The honest graph, but that `hook` runs before each neighbor query. */
const hooked = (hook: () => void): Graph =>
  Graph.fromQueries({
    ...honest,
    neighbor(v, i) {
      hook();
      return honest.neighbor(v, i);
    },
  });

test("the functions get their object as this", () => {
  class Triangle {
    readonly vertexCount = 3;
    readonly edgeCount = 3;
    degree = () => 2;
    neighbor(v: number, i: number): number {
      return (v + i + 1) % this.vertexCount;
    }
  }
  expect(listsOf(Graph.fromQueries(new Triangle()))[2]).toEqual([0, 1]);
});

test.each<[object, string | RegExp]>([
  [{ degree: undefined }, "degree must be a function, but is missing"],
  [{ neighbor: 3 }, "neighbor must be a function, but is 3"],
  [{ vertexCount: 0 }, /^vertexCount must be a whole number from 1 to \d+, but is 0/],
  [{ edgeCount: 0.5 }, /^edgeCount must be a whole number from 0 to \d+, but is 0.5/],
])("queries with %o are refused", (change, message) => {
  expect(() => Graph.fromQueries({ ...honest, ...change })).toThrow(message);
});

test.each([
  [new Error("disk on fire"), "disk on fire"],
  ["a string", '"a string"'],
  [null, "null"],
])("a function that throws %s is named with its arguments", (thrown, words) => {
  const graph = hooked(() => {
    throw thrown;
  });
  const message = new RegExp(String.raw`^neighbor\(\d+, \d+\) threw: ${words}$`);
  expect(() => Oracle.build(graph, OPTIONS)).toThrow(message);
  expect(() => Oracle.build(graph, { ...OPTIONS, method: "paper" })).toThrow(message);
  expect(() => Spectrum.compute(graph, { k: 3 })).toThrow(message);
});

test.each([-1, 1.5, Number.NaN, 2 ** 32, "1", undefined, 1n, Promise.resolve(1)])(
  "a function that returns %o is named with the range",
  (nonsense) => {
    const build = (change: object) => () =>
      Oracle.build(Graph.fromQueries({ ...honest, ...change }), OPTIONS);
    expect(build({ degree: () => nonsense })).toThrow(/of degree\(\d+\) must be a whole number from 0 to/);
    expect(build({ neighbor: () => nonsense })).toThrow(/of neighbor\(\d+, \d+\) must be .* from 0 to 599/);
  },
);

test("an oracle answers as before once its graph stops throwing, however often it threw", () => {
  let failing = false;
  const graph = hooked(() => {
    if (failing) throw new Error("offline");
  });
  const oracle = Oracle.build(graph, OPTIONS);
  const outsider = expected.findIndex((_, v) => !oracle.similarity().sample.includes(v));
  failing = true;
  for (let attempt = 0; attempt < 10_000; attempt++) expect(() => oracle.color(outsider)).toThrow("offline");
  failing = false;
  expect(colorsOf(oracle, 50)).toEqual(expected);
});

test("the functions may query another graph of this library", () => {
  const relay = Graph.fromQueries(planted);
  expect(colorsOf(Oracle.build(relay, OPTIONS), 50)).toEqual(expected);
});

test("a function may query the oracle that called it", () => {
  let next: (() => void) | undefined;
  const graph = hooked(() => {
    const work = next;
    next = undefined;
    work?.();
  });
  const oracle = Oracle.build(graph, OPTIONS);
  let inner: number[] = [];
  next = () => {
    inner = colorsOf(oracle, 50);
  };
  expect(colorsOf(oracle, 50)).toEqual(expected);
  expect(inner).toEqual(expected);
});

test("a function that recurses without end gets an error", () => {
  const graph: Graph = hooked(() => graph.neighbor(0, 0));
  expect(() => Oracle.build(graph, OPTIONS)).toThrow("callbacks must be nested at most 16 deep");
});

test("a function may free the graph that is being read", () => {
  const graph: Graph = hooked(() => graph.free());
  expect(colorsOf(Oracle.build(graph, OPTIONS), 50)).toEqual(expected);
  expect(() => graph.degree(0)).toThrow("freed");
});

test("answers that change from call to call never pass the check", () => {
  let state = 1;
  const neighbor = (vertex: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return (vertex + 1 + (state % 599)) % 600;
  };
  expect(Oracle.build(Graph.fromQueries({ ...honest, neighbor }), OPTIONS).check().verdict).toBe("failed");
});
