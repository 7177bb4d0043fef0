import { certify, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";

beforeAll(init);

const size = { n: 600, d: 300, k: 3, seed: 1 };

test("both methods, colorAll, the classical coloring and a function are certified", () => {
  using graph = Graph.generate(size);
  using fast = Oracle.build(graph, { k: 3, seed: 1 });
  using paper = Oracle.build(graph, { k: 3, seed: 1, method: "paper", simulate: true });
  using spectrum = Spectrum.compute(graph, { k: 3 });
  const labellings = [fast.colorAll().colors, spectrum.coloring(), (v: number) => graph.plantedColor(v) ?? 0];
  const certificates = [
    fast.certify(),
    paper.certify(),
    ...labellings.map((colors) => certify(graph, colors, { seed: 5 })),
  ];
  for (const certificate of certificates) {
    expect(certificate).toMatchObject({
      samples: 10_000,
      risk: 0.001,
      cause: undefined,
      d: 300,
      lambdaAssumed: false,
    });
    expect(certificate.wrongShare).toBeLessThan(0.08);
    expect(certificate.probes.neighbor).toBeGreaterThan(6000);
  }
});

test("given values change nothing where the library planted the graph", () => {
  using graph = Graph.generate({ ...size, planting: "starved", starvedShare: 0.3 });
  using oracle = Oracle.build(graph, { k: 3, seed: 1 });
  expect(oracle.certify({ d: 280, lambda: 13 })).toEqual(oracle.certify());
  expect(oracle.certify()).toMatchObject({ wrongShare: undefined, cause: "expansion" });
});

test("on another graph d and λ are needed and assumed, no bound has a reason, and bad input is named", () => {
  using graph = Graph.parse(Graph.generate(size).write("dimacs"));
  const options = { k: 3, d: 300, lambda: 25 };
  const byId = (v: number) => v % 3;
  expect(certify(graph, byId, options)).toMatchObject({
    wrongShare: undefined,
    cause: "conflicts",
    lambdaAssumed: true,
  });
  expect(certify(graph, byId, { ...options, lambda: 60 }).reason).toContain("λ/d = 0.200");
  expect(() => certify(graph, () => 3, options)).toThrow(/colors\(\d+\) must be a whole number from 0 to 2/);
  expect(() => certify(graph, byId, { k: 3, d: 300 })).toThrow(
    "lambda must be a finite number, but is missing",
  );
  expect(() => certify(graph, byId, { ...options, onProgress: () => false })).toThrow("cancelled");
});
