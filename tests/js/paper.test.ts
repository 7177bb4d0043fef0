import {
  accuracy,
  Filter,
  Graph,
  init,
  Oracle,
  proofCost,
  proofObstacle,
  randomWalks,
  Spectrum,
} from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import { denseGraph, plantedColors, range, score } from "./helpers.ts";

beforeAll(init);

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const dot = (a: Float64Array, b: Float64Array): number => sum(a.map((x, index) => x * (b[index] ?? 0)));

describe("the polynomial", () => {
  test("has the coefficients from NumPy, and reports its errors", () => {
    const filter = new Filter({ alpha: -0.5, walkLength: 4, filterDegree: 1, filterWindow: 0.02 });
    expect(filter.coefficients).toEqual([0, 0, 0, 0, 80.513977, 128.770876].map((c) => expect.closeTo(c, 5)));
    expect(filter.largestCoefficient).toBeCloseTo(128.770876, 5);
    expect(filter.windowError).toBeCloseTo(Math.abs(filter.value(-0.52) - 1), 10);
    expect(filter.bulkSize(0.1)).toBeCloseTo(filter.value(0.1), 10);
  });

  test("lets the paper's method run with a Chebyshev factor", () => {
    const graph = denseGraph();
    const oracle = Oracle.build(graph, { k: 3, method: "paper", seed: 1, filterDegree: 1 });
    expect(oracle.representatives).toHaveLength(3);
    expect(score(graph, oracle, 20)).toBe(1);
  });

  test("costs the proof over a googol walks on a host that meets its conditions", () => {
    const host = { n: 1e10, d: 1e8, k: 3, lambda: 2e4 };
    expect(proofCost(host)?.log10Walks).toBeCloseTo(343.53, 2);
    expect(proofCost(host)?.constants).toContain("τ = 10");
    expect(proofObstacle(host)).toBeUndefined();
  });

  test("has no cost on another host, and the condition that fails is named", () => {
    const host = { n: 1e6, d: 1e4, k: 3, lambda: 200 };
    expect(proofCost(host)).toBeUndefined();
    expect(proofObstacle(host)).toEqual({ condition: "gap", message: expect.stringContaining("0.141") });
  });
});

test("traceEnds gives the ends of traceWalks, for ids beyond 32 bits too", () => {
  const graph = Graph.generate({ n: 1e12, d: 3000, k: 3, seed: 1, storage: "implicit" });
  const oracle = Oracle.build(graph, { k: 3, method: "paper", seed: 1, walks: 1 });
  const walks = { walks: 300, walkLength: 3 };
  expect([...oracle.traceEnds(7, walks)]).toEqual(oracle.traceWalks(7, walks).map((path) => path[3]));
  expect(() => oracle.traceEnds(7, { walks: 5e6, walkLength: 3 })).toThrow(/walks.*4000000/);
});

describe("the spectrum", () => {
  let graph: Graph;
  let exact: Spectrum;

  beforeAll(() => {
    graph = Graph.generate({ n: 1500, d: 300, k: 3, seed: 1, planting: "starved", starvedShare: 0.01 });
    exact = Spectrum.compute(graph, { k: 3 });
  });

  test("has two eigenvalues near α, apart from the bulk", () => {
    expect(exact.converged).toBe(true);
    expect(exact.eigenvalues).toEqual([expect.closeTo(-0.5, 1), expect.closeTo(-0.5, 1)]);
    const { lower, upper } = exact.bulk();
    expect([lower, upper]).toEqual([expect.closeTo(-0.13, 1), expect.closeTo(0.13, 1)]);
    const histogram = exact.histogram(5);
    expect([...histogram]).toEqual([0, 2, 1497, 0, 1].map((count) => expect.closeTo(count, 3)));
  });

  test("gives dot products as those of its embeddings, and as the filter's limit", () => {
    expect(dot(exact.embedding(3), exact.embedding(4))).toBeCloseTo(exact.dotProduct(3, 4), 12);
    const { coefficients } = new Filter({ alpha: -0.5, walkLength: 6, filterDegree: 2, filterWindow: 0.02 });
    const filtered = dot(exact.filteredColumn(coefficients, 3), exact.filteredColumn(coefficients, 4));
    expect(Math.abs(filtered - exact.dotProduct(3, 4))).toBeLessThan(3 / (160 * 1500));
  });

  test("counts the starved vertices as bad", () => {
    const bad = exact.badSet();
    expect(graph.starved).toHaveLength(15);
    expect(bad.vertices).toEqual(expect.arrayContaining([...graph.starved]));
    expect(bad.vertices.length).toBeLessThan(45);
    expect(bad.centers).toHaveLength(3);
  });

  test("suggests the planted number of colors", () => {
    expect(graph.diagnose({ k: 5 }).suggestedK).toBe(3);
  });

  test("is computed for an implicit graph too", () => {
    const implicit = Graph.generate({ n: 900, d: 60, k: 3, seed: 1, storage: "implicit" });
    expect(accuracy(plantedColors(implicit), Spectrum.compute(implicit, { k: 3 }).coloring()).share).toBe(1);
  });
});

describe("hosts and plantings", () => {
  test("the measured λ of a Paley or LPS host is the known one", () => {
    const paley = Graph.generate({ n: 601, d: 300, k: 3, seed: 1, host: "paley" });
    expect(paley.hostLambda()).toBeCloseTo((1 + Math.sqrt(601)) / 2, 6);
    expect(paley.report?.knownLambda).toBeCloseTo(paley.hostLambda(), 6);
    const lps = Graph.generate({ n: 2448, d: 60, k: 3, seed: 1, host: "lps" });
    expect(lps.hostLambda()).toBeLessThanOrEqual(2 * Math.sqrt(59));
  });

  test("a size that a family lacks is answered with the nearest", () => {
    expect(Graph.nearestSize({ host: "paley", n: 600, d: 60 })).toEqual({ n: 601, d: 300 });
    expect(() => Graph.generate({ n: 600, d: 60, k: 3, host: "paley" })).toThrow(/601.*300/);
  });

  test("rewiring turns a ring that is not recovered into one that is", () => {
    const verdicts = [0, 0.9].map((rewiring) => {
      const ring = Graph.generate({
        n: 3000,
        d: 96,
        k: 3,
        seed: 1,
        host: "ring",
        rewiring,
        planting: "spectral",
      });
      return Oracle.build(ring, { k: 3, seed: 1 }).check().verdict;
    });
    expect(verdicts).toEqual(["failed", "recovered"]);
  });

  test("the report counts the edges of the host that planting deleted", () => {
    const graph = Graph.generate({ n: 600, d: 60, k: 3, seed: 1, planting: "spectral" });
    const leastDegree = Math.min(...range(600).map((v) => graph.degree(v)));
    expect(graph.report?.deletedEdges).toBe(graph.host().edgeCount - graph.edgeCount);
    expect(graph.report?.smallestDegreeShare).toBeCloseTo(leastDegree / 60, 12);
  });

  test("unequal classes are reported and recovered", () => {
    const graph = Graph.generate({ n: 6000, d: 300, k: 3, seed: 1, classWeights: [1, 2, 3] });
    expect(graph.report).toMatchObject({ classSizes: [1000, 2000, 3000], balance: 1 / 3 });
    expect(score(graph, Oracle.build(graph, { k: 3, seed: 1 }), 1000)).toBeGreaterThanOrEqual(0.99);
  });
});

test("up to 10³⁰ vertices, the proof asks for more walks than the host has entries", () => {
  const excess = (power: number, d: number): number => {
    const n = 10 ** power;
    const cost = proofCost({ n, d, k: 3, lambda: 2 * Math.sqrt(d * (1 - d / n)) });
    return (cost?.log10Walks ?? Number.POSITIVE_INFINITY) - Math.log10(n * d);
  };
  for (let power = 8; power <= 30; power++)
    for (let fewer = 0; fewer < power - 2; fewer++)
      expect(excess(power, 10 ** (power - fewer) / 2)).toBeGreaterThan(0);
  expect(excess(37, 1e35)).toBeLessThan(0);
});

test("a simulation reports what it read apart from what it stands for, and takes a threshold", () => {
  const graph = Graph.generate({ n: 300, d: 180, k: 3, seed: 1 });
  const options = { k: 3, seed: 1, method: "paper", simulate: true, walks: 1e12, threshold: 3 } as const;
  const oracle = Oracle.build(graph, options);
  expect(oracle.parameters).toEqual(Oracle.plan(graph, options));
  expect(oracle.parameters).toMatchObject({ simulate: true, walks: 1e12, threshold: 3 });
  expect([oracle.probes.neighbor, oracle.representatives.length]).toEqual([2 * graph.edgeCount, 1]);
  expect(oracle.simulatedProbes).toBe(oracle.parameters.buildProbes);
});

test("randomWalks counts its ends and its probes", () => {
  const path = Graph.fromEdges(3, [0, 1, 1, 2]);
  expect(randomWalks(path, { start: 0, walks: 100, length: 3, seed: 1 })).toEqual({
    vertices: Float64Array.of(1),
    counts: Uint32Array.of(100),
    probes: { neighbor: 300, degree: 201 },
  });
});
