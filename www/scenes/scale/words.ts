import { sum } from "d3-array";
import type { Method } from "planted-coloring";
import type { Ink } from "../../draw/ink.ts";
import { amount, count, fixed, sentences, vast, vertices } from "../../support/format.ts";
import { ofGraph } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import type { Plans, Run, Scaling } from "./job.ts";
import { slopeOf } from "./slope.ts";

/** A fit through a few stairs is not surer than this. */
const DOUBT = 0.05;

export const SLIDER = "Degree";
export const COLORS = "Colors";
export const charts = {
  growth: { name: "Growth" },
  slopes: { name: "Slope", title: "Overall slope" },
};
export const labels = { vertices: "vertices, n", probes: "probes for the build", degree: "degree" };

export const looks = (ink: Ink) => ({
  everything: { name: "reading everything", color: ink.neutral, width: 4 },
  paper: { name: "the paper’s method", color: ink.accent, width: 2.5 },
  fast: { name: "Fast (ours, unproved)", color: ink.text, width: 1.5 },
});

export function headline({ d, paper }: Plans, k: number): string {
  const slope = slopeOf(paper);
  const opening = `At degree ${count(d)}${k === 3 ? "" : ` with ${k} colors`}, the paper’s method`;
  if (slope === undefined) return `${opening} is too costly to plan`;
  if (Math.abs(slope - 1) <= DOUBT) return `${opening} grows as fast as reading: slope ${fixed(slope)}`;
  return `${opening} ${slope < 1 ? "is sublinear" : "falls behind"}: slope ${fixed(slope)}`;
}

function atLargest({ paper, everything }: Plans): string {
  const last = paper.findLast(({ isPowerOfTen }) => isPowerOfTen);
  const whole = everything.find(({ n }) => n === last?.n);
  if (!last || !whole) return "";
  return `On ${vertices(last.n)} it would read ${ofGraph(last.probes / whole.probes)}.`;
}

function crossing({ paper, everything }: Plans): string {
  const lost = paper.findLastIndex(
    ({ n, probes }) => probes >= (everything.find((all) => all.n === n)?.probes ?? 0),
  );
  const first = paper[lost + 1];
  // A line that is steeper than reading loses in the end, wherever it has got to.
  if (!first || (slopeOf(paper) ?? 1) >= 1 - DOUBT) return "";
  return lost < 0
    ? "It beats reading at every size shown."
    : `It beats reading from about ${vertices(Number(first.n.toPrecision(1)))} on.`;
}

export function caption(plans: Plans, runs: Record<Method, Run[]>): string {
  const total = (field: "right" | "queries"): number =>
    sum([...runs.paper, ...runs.fast], (run) => run[field]);
  const score =
    total("queries") > 0 &&
    `At the filled points, ${total("right")} of ${total("queries")} answers were right.`;
  return sentences(crossing(plans), atLargest(plans), score);
}

export function credit({ k }: Scaling): Credit {
  return {
    source: "both",
    clause: "Fewer walks than the proof’s. Filled points ran; hollow ones are calculated.",
    detail: `The graphs are random, with ${k} colors, which is an easy case. The paper’s method takes the median of three estimates, with smaller constants than its proof needs. A slope is fitted to the plans. An answer costs far less than the build. Fast drops walks that step straight back, which are mostly noise, and adds up those of each color.`,
  };
}

export function description(plans: Plans, runs: Record<Method, Run[]>): string {
  const costs = (["paper", "fast"] as const).flatMap((method) =>
    plans[method]
      .filter(({ isPowerOfTen }) => isPowerOfTen)
      .map(({ n, probes }) => {
        const run = runs[method].find((each) => each.n === n);
        return `${method}, ${amount(n)}: ${run ? `${count(run.probes)} taken` : `${vast(probes)} planned`}.`;
      }),
  );
  return [`Probes for the build against the number of vertices, at degree ${count(plans.d)}.`, ...costs].join(
    " ",
  );
}
