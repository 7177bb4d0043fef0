import { range } from "d3-array";
import type { Check } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";

/** Thresholds run from 0 to 3 in steps that hit both methods' own, 1/3 and 1. */
const THRESHOLDS = range(0, 181).map((sixtieths) => sixtieths / 60);

/** Distances and thresholds are in units of k/n. */
export interface Peeling {
  overview: Overview;
  sample: number[];
  names: string[];
  /** Between each two members, row by row. */
  distances: number[];
  /** The color in which each member's group is drawn. A group beyond the k-th has none. */
  colors: (number | undefined)[];
  /** The hidden colors, or else the oracle's groups. */
  classes: number[];
  ownThreshold: number;
  /** Algorithm 5's rounds at each threshold: the members that leave, the representative first. */
  peelings: { threshold: number; rounds: number[][] }[];
  check?: Check;
}

export async function representatives(question: Question, task: Task, bench: Workbench): Promise<Peeling> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, unit, palette } = inquiry;
  const { sample, distances, groups, threshold } = oracle.similarity();
  const result: Peeling = {
    overview,
    sample,
    names: sample.map((vertex) => inquiry.subject.graph.vertexName(vertex)),
    distances: distances.map((distance) => distance / unit),
    colors: groups.map((group) => palette[group]),
    classes: sample.map(
      (vertex, member) => inquiry.subject.graph.plantedColor(vertex) ?? groups[member] ?? 0,
    ),
    ownThreshold: threshold / unit,
    peelings: THRESHOLDS.map((threshold) => ({ threshold, rounds: oracle.peel(threshold * unit) })),
  };
  task.partial(result);
  return { ...result, check: await inquiry.check(task) };
}
