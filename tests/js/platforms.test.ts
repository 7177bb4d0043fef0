import { type GenerateOptions, Graph, init, Oracle, type OracleOptions, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import native from "../fixtures/answers.json" with { type: "json" };
import { colorsOf } from "./helpers.ts";

beforeAll(init);

// These are the settings with which tests/web.rs recorded the native answers.
const dense = { n: 300, d: 240, k: 3 };
const adversarial = { n: 2000, d: 200, k: 4, host: "ring", rewiring: 0.9, planting: "spectral" } as const;

test.each<[keyof typeof native, GenerateOptions, Partial<OracleOptions>]>([
  ["fast", { n: 10_000, d: 96, k: 3 }, {}],
  ["adversarial", adversarial, {}],
  ["implicit", { n: 3e10, d: 300_000, k: 3, storage: "implicit" }, { walks: 50_000 }],
  ["paper", dense, { method: "paper" }],
  ["chebyshev", dense, { method: "paper", filterDegree: 1, walks: 5000 }],
  ["simulated", dense, { method: "paper", simulate: true, walkLength: 12 }],
])("the %s oracle answers as it does natively, to the last bit", (name, model, options) => {
  const graph = Graph.generate({ ...model, seed: 1 });
  const oracle = Oracle.build(graph, { ...options, k: model.k, seed: 1 });
  const last = graph.vertexCount - 1;
  expect({
    colors: colorsOf(oracle, 60).join(""),
    distance: oracle.distance(0, last),
    dotProduct: oracle.dotProduct(1, last),
    representatives: oracle.representatives,
    probes: oracle.probes,
  }).toEqual(native[name]);
});

test("so does the coloring of every vertex", () => {
  const colorings = [{ n: 10_000, d: 96, k: 3 }, adversarial].map((model) => {
    const oracle = Oracle.build(Graph.generate({ ...model, seed: 1 }), {
      k: model.k,
      seed: 1,
      queries: 1000,
    });
    const { trace, probes } = oracle.colorAll({ trace: true });
    return { last: [...trace.order.slice(-5)], probes };
  });
  expect(colorings).toEqual(native.colorAll);
});

test("so does the spectrum", () => {
  const exact = Spectrum.compute(Graph.generate({ ...adversarial, seed: 1 }), { k: 4 });
  expect({
    colors: exact.coloring().slice(0, 60).join(""),
    distance: exact.distance(0, 1),
    eigenvalues: exact.eigenvalues,
  }).toEqual(native.spectrum);
});
