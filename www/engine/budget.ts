/** What the page can afford to run. It goes by probes and not by time, so that a link shows the same anywhere. */
import { Oracle, type OracleParameters } from "planted-coloring";
import { plural, vast } from "../support/format.ts";
import { MOST_IDLE_BYTES, USUAL_BYTES } from "./memory.ts";
import type { Failure, OracleSpec } from "./protocol.ts";
import type { GraphOverview, Subject } from "./subject.ts";
import { Refusal } from "./task.ts";

/** The most that `paper` may spend on one vertex, of which the page colors hundreds. A computed probe is slower. */
const MOST_PAPER_PROBES = { stored: 5e6, implicit: 2.5e6 };

/** From this many vertices on, the queries of `fast` are most of the page's work. */
const DEAR_FROM = 1e7;
/** The page and its visitor ask about as many as the first. A plan for fewer has a smaller table. */
const EXPECTED_QUERIES = [1500, 800, 400, 200];
/** Of `fast`, at the peak of its build. */
const BYTES_PER_WALK = 12.5;

/** The memory that a build of `fast` will take. That of `paper` grows slowly enough to be watched. */
export function tableBytes({ method, sampleSize, walks }: OracleParameters): number {
  return method === "fast" ? BYTES_PER_WALK * sampleSize * walks : 0;
}

/** The number of queries to plan for, where a larger build pays for itself and needs no more memory than usual. */
export function plannedQueries({ graph, overview }: Subject, spec: OracleSpec): number | undefined {
  if (spec.method === "paper" || overview.n < DEAR_FROM) return undefined;
  const fits = (queries: number): boolean =>
    tableBytes(Oracle.plan(graph, { ...spec, queries })) <= USUAL_BYTES - MOST_IDLE_BYTES;
  return EXPECTED_QUERIES.find(fits) ?? EXPECTED_QUERIES.at(-1);
}

/** The settings are fine, but the paper's method would take too long with them. */
export interface Unaffordable extends Failure {
  kind: "inapplicable";
  isTooCostly: true;
}

/** The probes that `paper` spends on a vertex for each of its r walks. */
export function probesPerWalk({ walkLength, filterDegree, repetitions }: OracleParameters): number {
  return 2 * repetitions * (filterDegree + 1) * (walkLength + filterDegree / 2);
}

/** The probes that a plan for `paper` spends on each vertex of its sample. */
export function probesPerVertex(plan: OracleParameters): number {
  return plan.walks * probesPerWalk(plan);
}

/** Whether the page runs this plan. It runs one in full, or not at all. */
export function isAffordable(
  plan: OracleParameters,
  { isImplicit }: Pick<GraphOverview, "isImplicit">,
): boolean {
  return (
    plan.method === "fast" || probesPerVertex(plan) <= MOST_PAPER_PROBES[isImplicit ? "implicit" : "stored"]
  );
}

/** Refuses a plan that is not affordable, and gives its cost. Whoever sets `walks` has chosen the cost. */
export function requireAffordable({ graph, overview }: Subject, spec: OracleSpec): void {
  const plan = Oracle.plan(graph, spec);
  if (spec.walks !== undefined || isAffordable(plan, overview)) return;
  const perVertex = probesPerVertex(plan);
  const failure: Unaffordable = {
    kind: "inapplicable",
    isTooCostly: true,
    message: [
      `On this graph the paper’s method needs batches of ${vast(plan.walks)} walks, of ${plural(plan.walkLength, "step")} each.`,
      `That is ${vast(perVertex)} probes for each vertex, and ${vast(plan.sampleSize * perVertex)} before its first answer, where reading the whole graph takes ${vast(2 * overview.m)}.`,
      "That would take too long here, and a run cut short would not show what the method can do.",
    ].join(" "),
  };
  throw new Refusal(failure);
}
