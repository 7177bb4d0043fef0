import { sum } from "d3-array";
import type { Method } from "planted-coloring";
import type { Ink } from "../../draw/ink.ts";
import { amount, count, fixed, vast, vertices } from "../../support/format.ts";
import { ofGraph } from "../common.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Plans, Run, Scaling } from "./job.ts";
import { slopeOf } from "./slope.ts";

/** A fit through a few stairs is not surer than this. */
const DOUBT = 0.05;

/** The degree above which the paper's slope stays below 1. */
function breakEven(scaling: Scaling | undefined): string {
  const last = scaling?.plans.findLast(({ paper }) => (slopeOf(paper) ?? 2) >= 1 - DOUBT);
  return last && last !== scaling?.plans.at(-1)
    ? `On large random hosts, that takes a degree above ${count(last.d)}, or λ/d below ${(2 / Math.sqrt(last.d)).toPrecision(1)}.`
    : "That takes a high degree.";
}

export const story = (scaling: Scaling | undefined): Story => ({
  title: "Large and dense wins",
  lead: [
    "Reading has slope 1: ten times the vertices, ten times the cost. Walks have slope ½, plus a jump whenever they need another step.",
    `Below 1 overall, the paper’s method is *sublinear*. ${breakEven(scaling)} The higher the degree, the sooner it beats reading.`,
    "*The whole idea, in three lines:*",
    "Missing edges make a walk remember its color.",
    "An expander makes it forget the rest.",
    "And upward of √$n$ walks meet often enough to tell.",
  ],
  deeper: [
    {
      formula,
      legend:
        "On a random host, where one step favors color over noise by the factor $g$. With $d$′ neighbors left, that is √$d$′/(2($k$ − 1)) for the paper’s method and $d$′/($k$ − 1)² for Fast. It comes from the planners’ models of the noise, not from a proof.",
    },
    "So sublinear cost needs a degree of the order of ($k$ − 1)⁶ for the paper’s method, and ($k$ − 1)⁴ for ours. The theorem’s exponent nears ½ only as λ/$d$ nears 0, and its constants are far larger than those that run here.",
  ],
});

export const SLIDER = "Degree";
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

export function headline({ d, paper }: Plans): string {
  const slope = slopeOf(paper);
  const opening = `At degree ${count(d)}, the paper’s method`;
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
  if (!first) return "";
  return lost < 0
    ? "It beats reading all along its line."
    : `It beats reading from about ${vertices(Number(first.n.toPrecision(1)))} on.`;
}

export function caption(plans: Plans, runs: Record<Method, Run[]>): string {
  const total = (field: "right" | "queries"): number =>
    sum([...runs.paper, ...runs.fast], (run) => run[field]);
  const score =
    total("queries") > 0 &&
    `At the filled points, ${total("right")} of ${total("queries")} answers were right.`;
  return [crossing(plans), atLargest(plans), score].filter(Boolean).join(" ");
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
