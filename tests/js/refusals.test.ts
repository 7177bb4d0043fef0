import { accuracy, Filter, Graph, init, memoryBytes, Oracle, proofCost, Spectrum } from "planted-coloring";
import { afterEach, beforeAll, expect, test } from "vitest";
import { expectModuleToWork, sparseGraph } from "./helpers.ts";

let graph: Graph;
let oracle: Oracle;
let exact: Spectrum;

beforeAll(async () => {
  await init();
  graph = sparseGraph();
  oracle = Oracle.build(graph, { k: 3, seed: 1 });
  exact = Spectrum.compute(graph, { k: 3 });
});

afterEach(expectModuleToWork);

/** Gets a value past the types, as a caller in plain JavaScript can. */
const untyped = (value: unknown): never => value as never;

/** A refusal is an ordinary error rather than a trap, and comes before any memory is taken. */
function expectRefusal(request: () => unknown, message: string | RegExp): void {
  const before = memoryBytes();
  expect(request).toThrow(message);
  expect(request).not.toThrow(WebAssembly.RuntimeError);
  expect(memoryBytes() - before).toBeLessThan(1e6);
}

test.each<[object, string | RegExp]>([
  [{ d: 600 }, "d must be a whole number from 1 to 599, but is 600"],
  [{ d: 0 }, "d must be a whole number from 1 to 599, but is 0"],
  [{ n: 601, d: 61 }, /even.*61/],
  [{ k: 1 }, "k must be a whole number from 2 to 64, but is 1"],
  [{ k: undefined }, "k must be a whole number from 2 to 64, but is missing"],
  [{ n: 4, d: 2, k: 5 }, "k must be a whole number from 2 to 4, but is 5"],
  [{ n: Number.NaN }, /^n must be a whole number from 2 to \d+, but is NaN/],
  [{ n: Number.POSITIVE_INFINITY }, /^n must be .* but is Infinity/],
  [{ n: -600 }, /^n must be .* but is -600/],
  [{ n: 600.5 }, /^n must be .* but is 600.5/],
  [{ n: "600" }, /^n must be .* but is "600"/],
  [{ n: 600n }, /^n must be .* but is of type bigint/],
  [{ n: 1e8, d: 1000, innerShare: 0.1 }, /n = 100000000 and d = 1000 needs .* GB .* limit is 2 GB/],
  [{ n: 2 ** 32 + 600, storage: "memory" }, /n = 4294967896 .* limit is 2 GB/],
  [{ n: 1e13, storage: "implicit" }, /to 1000000000000, but is 10000000000000/],
  [{ seed: -1 }, /^seed must be a whole number from 0 to \d+, but is -1/],
  [{ host: "grid" }, 'host must be one of "random", "paley", "lps", "ring", but is "grid"'],
  [{ host: "ring", rewiring: 2 }, /^rewiring must be .*0 to 1, but is 2/],
  [{ planting: "starved", starvedShare: -1 }, /^starvedShare must be .*0 to 1, but is -1/],
  [{ classWeights: [1, 2] }, "classWeights.length must be k = 3, but is 2"],
  [{ classWeights: [1, 2, Number.NaN] }, /classWeights\[i\] must be a finite number, but is NaN/],
  [{ uneven: "yes" }, 'uneven must be true or false, but is "yes"'],
  [{ colors: new Uint8Array(599) }, "colors.length must be n = 600, but is 599"],
  [
    { colors: new Uint8Array(600).fill(3, 7), storage: "implicit" },
    /^colors\[7\] must be .*0 to 2, but is 3/,
  ],
  [{ onProgress: true }, "onProgress must be a function"],
])("generating with %o is refused", (change, message) => {
  expectRefusal(() => Graph.generate({ n: 600, d: 60, k: 3, ...change }), message);
});

test.each<[object, string | RegExp]>([
  [{ k: 2.5 }, "k must be a whole number from 2 to 64, but is 2.5"],
  [{ method: "slow" }, 'method must be one of "fast", "paper", but is "slow"'],
  [{ lambda: 0 }, "lambda must be a finite number above 0, but is 0"],
  [{ walks: 0 }, "walks must be a whole number from 1 to 2000000000, but is 0"],
  [{ walkLength: 2 ** 32 + 2 }, "walkLength must be a whole number from 1 to 128, but is 4294967298"],
  [{ filterDegree: 2 }, /^filterDegree must be left out with method "fast"/],
  [{ method: "paper", repetitions: -3 }, "repetitions must be a whole number from 1 to 1000, but is -3"],
  [{ method: "paper", walkLength: 20 }, /needs about .* probes .* the limit is 3e9/],
  [{ walks: 2e9 }, /the limit is/],
])("building with %o is refused", (change, message) => {
  expectRefusal(() => Oracle.build(graph, { k: 3, ...change }), message);
});

test.each([-1, 600, 0.5, Number.NaN, 2 ** 32, "0", null])("%o is no vertex", (value) => {
  const [v, shown] = [untyped(value), typeof value === "string" ? `"${value}"` : value];
  for (const request of [
    () => graph.degree(v),
    () => graph.neighbor(v, 0),
    () => graph.plantedColor(v),
    () => oracle.color(v),
    () => oracle.dotProduct(0, v),
    () => oracle.distance(v, 0),
    () => oracle.distances([0, v]),
    () => oracle.traceCollisions(0, v),
    () => exact.dotProduct(v, 0),
    () => exact.distance(0, v),
  ]) {
    expectRefusal(request, `vertex must be a whole number from 0 to 599, but is ${shown}`);
  }
});

test.each<[string, () => unknown, string | RegExp]>([
  ["no options", () => Graph.generate(untyped(undefined)), "options must be an object, but is missing"],
  ["a look-alike graph", () => Oracle.build(untyped({ vertexCount: 3 }), { k: 3 }), "graph must be a Graph"],
  ["an oracle for a graph", () => Spectrum.compute(untyped(oracle), { k: 3 }), "graph must be a Graph"],
  ["an index past the list", () => graph.neighbor(0, 60), /index must be .* but is 60/],
  ["half an edge", () => Graph.fromEdges(3, Uint32Array.of(0, 1, 2)), /even.* but is 3/],
  ["an end past n", () => Graph.fromEdges(3, Uint32Array.of(0, 3)), /from 0 to 2, but is 3/],
  ["a negative end", () => Graph.fromEdges(3, [0, -1]), /from 0 to 2, but is -1/],
  ["too many vertices to store", () => Graph.fromEdges(4e9, []), /4000000000.*limit is 2 GB/],
  [
    "a graph without edges",
    () => Oracle.build(Graph.fromEdges(3, []), { k: 2 }),
    /edgeCount must be at least 1/,
  ],
  ["text for bytes", () => Graph.parse(untyped("1 2")), "bytes must be an array or a typed array"],
  ["no bins", () => exact.histogram(0), "bins must be a whole number from 1 to 100000, but is 0"],
  ["α = 0", () => new Filter({ alpha: 0, walkLength: 4, filterWindow: 0 }), /^alpha .* but is 0/],
  ["a negative λ", () => proofCost({ n: 1e6, d: 1e4, k: 3, lambda: -1 }), /^lambda .* but is -1/],
  ["colorings of two lengths", () => accuracy([0, 1], [0]), /2.* but is 1/],
  ["the host of a listed graph", () => Graph.fromEdges(2, [0, 1]).hostLambda(), "Graph.generate"],
])("%s is refused", (_, request, message) => {
  expectRefusal(request, message);
});

test("work that would read a whole huge graph is refused", () => {
  const huge = Graph.generate({ n: 1e9, d: 3000, k: 3, seed: 1, storage: "implicit" });
  for (const request of [
    () => Spectrum.compute(huge, { k: 3 }),
    () => huge.diagnose({ k: 3 }),
    () => huge.write("dimacs"),
    () => Oracle.build(huge, { k: 3, method: "paper" }),
  ]) {
    expectRefusal(request, "the limit is");
  }
});
