import { accuracy, Graph, type GraphQueries, Oracle } from "planted-coloring";
import { expect } from "vitest";

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** A small graph that the default method recovers. */
export const sparseGraph = (): Graph => Graph.generate({ n: 600, d: 60, k: 3, seed: 1 });

/** A small graph that both methods recover. */
export const denseGraph = (): Graph => Graph.generate({ n: 300, d: 240, k: 3, seed: 1 });

export const listsOf = (graph: Graph): number[][] =>
  range(graph.vertexCount).map((v) => range(graph.degree(v)).map((i) => graph.neighbor(v, i)));

export const endpointsOf = (graph: Graph): Uint32Array =>
  Uint32Array.from(listsOf(graph).flatMap((list, u) => list.flatMap((v) => (u < v ? [u, v] : []))));

/** The same graph, with the same lists, as plain JavaScript functions. */
export function queriesOf(graph: Graph): GraphQueries {
  const lists = listsOf(graph);
  return {
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    degree: (v) => lists[v]?.length ?? Number.NaN,
    neighbor: (v, i) => lists[v]?.[i] ?? Number.NaN,
  };
}

export const colorsOf = (oracle: Oracle, count: number): number[] => range(count).map((v) => oracle.color(v));

export const plantedColors = (graph: Graph, count = graph.vertexCount): number[] =>
  range(count).map((v) => graph.plantedColor(v) ?? Number.NaN);

/** Scores the first `count` vertices, which are random ones in a generated graph. */
export const score = (planted: Graph, oracle: Oracle, count = planted.vertexCount): number =>
  accuracy(plantedColors(planted, count), colorsOf(oracle, count)).share;

export function expectModuleToWork(): void {
  const graph = sparseGraph();
  const oracle = Oracle.build(graph, { k: 3, seed: 1 });
  expect(score(graph, oracle)).toBeGreaterThanOrEqual(0.99);
  oracle.free();
  graph.free();
}
