import { certify, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";

beforeAll(init);

const size = { n: 600, d: 300, k: 3, seed: 1 };

test("both methods, colorAll, the classical coloring and a function are certified", () => {
  using graph = Graph.generate(size);
  const assumed = { d: 300, lambda: graph.hostLambda(), seed: 5 };
  using fast = Oracle.build(graph, { k: 3, seed: 1 });
  using paper = Oracle.build(graph, { k: 3, seed: 1, method: "paper" });
  using spectrum = Spectrum.compute(graph, { k: 3 });
  const labellings = [fast.colorAll().colors, spectrum.coloring(), (v: number) => graph.plantedColor(v) ?? 0];
  const certificates = [
    fast.certify(assumed),
    paper.certify(assumed),
    ...labellings.map((colors) => certify(graph, colors, { k: 3, ...assumed })),
  ];
  for (const certificate of certificates) {
    expect(certificate).toMatchObject({ samples: 10_000, risk: 0.001, cause: undefined, ...assumed });
    expect(certificate.wrongShare).toBeLessThan(0.08);
    expect(certificate.probes.neighbor).toBeGreaterThan(6000);
  }
});

test("no bound is undefined, with a reason, and bad input is named", () => {
  using graph = Graph.generate(size);
  const options = { k: 3, d: 300, lambda: 25 };
  const byId = (v: number) => v % 3;
  expect(certify(graph, byId, options)).toMatchObject({ wrongShare: undefined, cause: "conflicts" });
  expect(certify(graph, byId, { ...options, lambda: 60 }).reason).toContain("λ/d = 0.200");
  expect(() => certify(graph, () => 3, options)).toThrow(/colors\(\d+\) must be a whole number from 0 to 2/);
  expect(() => certify(graph, byId, { k: 3, d: 300 } as never)).toThrow(
    "lambda must be a finite number, but is missing",
  );
  expect(() => certify(graph, byId, { ...options, onProgress: () => false })).toThrow("cancelled");
});
