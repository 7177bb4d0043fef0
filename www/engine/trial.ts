/** One scored run of an oracle, for scenes that make their own graphs. */
import { accuracy, type Graph, Oracle } from "planted-coloring";
import { walkProbes } from "./oracle-run.ts";
import type { OracleSpec } from "./protocol.ts";
import type { Task } from "./task.ts";

export interface Score {
  buildProbes: number;
  /** The mean. */
  queryProbes: number;
  /** The share of the answers that are right. */
  share: number;
}

export function shareRight(graph: Graph, vertices: number[], answers: ArrayLike<number>): number {
  const truth = vertices.map((vertex) => graph.plantedColor(vertex) ?? 0);
  return accuracy(truth, answers).share;
}

export async function scoreOracle(
  graph: Graph,
  options: OracleSpec,
  vertices: number[],
  label: string,
  task: Task,
): Promise<Score> {
  const oracle = Oracle.build(graph, { ...options, ...(await task.stage(label)) });
  try {
    const buildProbes = walkProbes(oracle);
    const answers = await task.map(label, vertices, (vertex) => oracle.color(vertex));
    const queryProbes = (walkProbes(oracle) - buildProbes) / vertices.length;
    return { buildProbes, queryProbes, share: shareRight(graph, vertices, answers) };
  } finally {
    oracle.free();
  }
}
