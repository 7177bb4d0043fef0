/** The sample of an oracle, with its distances and its groups. */
import { range } from "d3-array";
import type { OracleRun, Overview } from "../../engine/oracle-run.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";

/** From 0 to 3, in steps that hit the paper's own 1/3 and every stop of the slider. */
const THRESHOLDS = range(0, 181).map((sixtieths) => sixtieths / 60);

/** Indices into the sample, the representative first. */
export type Group = number[];

/** Distances and thresholds are in units of k/n. */
export interface Build {
  overview: Overview;
  sample: number[];
  names: string[];
  /** Between each two members, row by row. */
  distances: number[];
  /** The groups that the oracle really made, in the order of its representatives. */
  groups: Group[];
  /** The color in which each of the first k groups is drawn. */
  palette: number[];
  /** Each member's hidden color, or else its group. */
  classes: number[];
  /** The members that are not in the group of their hidden color. */
  misplaced: number[];
  /** Algorithm 5's threshold. `fast` uses none. */
  ownThreshold: number | undefined;
  /** What Algorithm 5's peeling would make of the same distances at each threshold. */
  whatIfs: { threshold: number; groups: Group[] }[];
}

export async function representatives(question: Question, task: Task, bench: Workbench): Promise<Build> {
  return buildOf(await bench.oracleRun(question, task));
}

export function buildOf({ oracle, overview, subject, unit, palette }: OracleRun): Build {
  const { sample, distances, groups: groupOf, threshold } = oracle.similarity();
  const groups = oracle.representatives.map((representative, group) => {
    const members = range(sample.length).filter((member) => groupOf[member] === group);
    const first = members.find((member) => sample[member] === representative) ?? 0;
    return [first, ...members.filter((member) => member !== first)];
  });
  const classes = sample.map((vertex, member) => subject.graph.plantedColor(vertex) ?? groupOf[member] ?? 0);
  const isScored = overview.hasTruth && groups.length <= overview.k;
  return {
    overview,
    sample,
    names: sample.map((vertex) => subject.graph.vertexName(vertex)),
    distances: distances.map((distance) => distance / unit),
    groups,
    palette,
    classes,
    misplaced: range(isScored ? sample.length : 0).filter(
      (member) => palette[groupOf[member] ?? 0] !== classes[member],
    ),
    ownThreshold: overview.parameters.method === "paper" ? threshold / unit : undefined,
    whatIfs: THRESHOLDS.map((threshold) => ({ threshold, groups: oracle.peel(threshold * unit) })),
  };
}
