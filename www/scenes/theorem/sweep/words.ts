import { count, fixed, percent, vast } from "../../../support/format.ts";
import type { Credit } from "../../credit.ts";
import { classesWords } from "../words.ts";
import type { Sweep, SweepPoint, Trial } from "./job.ts";

export const labels = {
  degree: "degree d",
  errors: "wrong answers",
  costs: "probes to the first answer (hollow: planned)",
  paper: "paper",
  fast: "fast (ours)",
  classical: "classical (reads all)",
};

export const charts = { errors: "Errors", costs: "Cost" };
export const stepLabel = (d: number): string => `Degree ${d}`;

/** An algorithm that gets more than this wrong has lost the coloring. */
const LOST = 0.1;

const works = ({ wrong }: Trial): boolean => wrong !== undefined && wrong <= LOST;

function finding({ trials: { paper, fast, classical }, ambiguous }: SweepPoint): string {
  if (![paper, fast, classical].some(works)) return "none of the three finds the planted colors";
  if (![paper, fast].some(works)) return "only reading the whole graph finds the colors";
  if (paper.wrong === undefined) return "walks find the colors, but the paper’s are too many to run here";
  if (!works(paper)) return "our variant finds the colors, and the paper’s method does not";
  if ([paper, fast, classical].some(({ wrong }) => wrong !== 0))
    return "the colors are found, with some errors";
  return ambiguous > 0
    ? "few vertices can be made ambiguous, and this time none came out wrong"
    : "all three find every color that we asked for";
}

export const headline = (sweepPoint: SweepPoint): string =>
  `At λ/d = ${fixed(sweepPoint.ratio)}, ${finding(sweepPoint)}`;

function errors({ trials: { paper, fast, classical }, bad, ambiguous }: SweepPoint): string {
  const ofPaper =
    paper.wrong === undefined ? "not run" : `${percent(paper.wrong)} of ${count(paper.scored ?? 0)} asked`;
  const wrong = `Wrong: paper ${ofPaper}, fast ${percent(fast.wrong ?? 0)}, classical ${percent(classical.wrong ?? 0)}.`;
  const odd = ambiguous > 0 ? `, and ${percent(ambiguous)} were made ambiguous` : "";
  return `${wrong} Of the vertices, ${percent(bad)} are bad${odd}.`;
}

const HOPELESS = "No length of walk silences this much noise, so the paper’s method tries short ones.";

function costs({ d, trials: { paper, classical } }: SweepPoint): string {
  const verb = paper.wrong === undefined ? "would take" : "takes";
  const times = vast(paper.probes / classical.probes);
  return `At degree ${d} the paper’s method ${verb} ${times} times the probes of reading this small graph.`;
}

/** The planner gives up on graphs even sparser than those on which its plan is too costly. */
export function isHopeless({ d, trials }: SweepPoint, sweepPoints: SweepPoint[]): boolean {
  return (
    trials.paper.wrong !== undefined &&
    sweepPoints.some((other) => other.d > d && other.trials.paper.wrong === undefined)
  );
}

export function caption(sweepPoint: SweepPoint, { sweepPoints }: Sweep): string {
  return `${errors(sweepPoint)} ${isHopeless(sweepPoint, sweepPoints) ? HOPELESS : costs(sweepPoint)}`;
}

export function credit({ n, k, planting }: Sweep): Credit {
  return {
    source: "both",
    clause: classesWords[planting],
    detail: `Run now, with ${n} vertices and ${k} colors. Fast is ours, and unproved.`,
  };
}

export function description({ sweepPoints }: Sweep): string {
  const line = (sweepPoint: SweepPoint): string =>
    `Degree ${sweepPoint.d}, λ/d ${fixed(sweepPoint.ratio)}. ${errors(sweepPoint)} Probes: paper ${vast(sweepPoint.trials.paper.probes)}, fast ${vast(sweepPoint.trials.fast.probes)}, classical ${vast(sweepPoint.trials.classical.probes)}.`;
  return `The error and the cost of three algorithms, from sparse graphs to dense ones. ${sweepPoints.map(line).join(" ")}`;
}
