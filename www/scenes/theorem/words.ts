import { count, fixed, percent, vast } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Station, Sweep, Trial } from "./job.ts";

export const story: Story = {
  title: "What the paper proves",
  lead: [
    "*Theorem 1.1.* An opponent may choose the host, and a fixed number of equal classes that leave each vertex a fair share of its edges. The host need only be a good expander: each step of a walk must shrink the noise by a small enough factor, called $λ$/$d$.",
    "Then the build and each query take a time that grows little faster than √$n$, and in nine runs of ten, all but a small share of the vertices get the right color.",
    {
      formula,
      legend:
        "O and Õ hide factors that the paper does not name. As $λ$/$d$ shrinks, the exponent falls toward ½ and the share toward 0.",
    },
    "Some errors must be allowed, as the opponent can leave a vertex *ambiguous*: two colors fit its edges. The proof gives up on all *bad* vertices, which are too unlike the rest of their class, and shows that they are few.",
  ],
  deeper: [
    "$λ$ is the largest eigenvalue of the host in absolute value, apart from $d$ itself. The number of colors is a constant of at least 3, the degree $d$ is above some constant, and the algorithm is told $d$, $λ$ and the number of edges. Answers are right up to a renaming of the colors.",
    "O hides a constant factor, and Õ also factors of log $n$. The paper names none of these constants, so the theorem gives no number for any one graph. We draw only its shape, at a height of our choosing.",
    "A vertex is bad if its degree or its position strays from its class’s. Many get the right color all the same. The *classical* algorithm is older than the paper, and reads every edge.",
    "Even with every edge read, exact recovery is NP-hard, as David and Feige showed in a nearly identical model.",
  ],
};

export const labels = {
  ratio: "← sparse      λ/d      dense →",
  errors: "share of vertices that are wrong, or bad",
  costs: "probes up to the first answer",
  paper: "paper",
  planned: "paper, too costly to run",
  fast: "fast (ours)",
  classical: "classical (older, reads all)",
  bad: "bad: outside the proof’s promise",
  shape: "shape of the bound (constant unknown)",
};

export const charts = { errors: "Errors", costs: "Cost" };
export const plantings = { random: "Random", ambiguous: "Ambiguous" };
export const stepLabel = (d: number): string => `Degree ${d}`;

/** An algorithm that gets more than this wrong has lost the coloring. */
const LOST = 0.1;

const works = ({ wrong }: Trial): boolean => wrong !== undefined && wrong <= LOST;

function finding({ trials: { paper, fast, classical }, ambiguous }: Station): string {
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

export const headline = (station: Station): string => `At λ/d = ${fixed(station.ratio)}, ${finding(station)}`;

function errors({ trials: { paper, fast, classical }, bad, ambiguous }: Station): string {
  const ofPaper =
    paper.wrong === undefined ? "not run" : `${percent(paper.wrong)} of ${count(paper.scored ?? 0)} asked`;
  const wrong = `Wrong: paper ${ofPaper}, fast ${percent(fast.wrong ?? 0)}, classical ${percent(classical.wrong ?? 0)}.`;
  const odd = ambiguous > 0 ? `, and ${percent(ambiguous)} were made ambiguous` : "";
  return `${wrong} Of the vertices, ${percent(bad)} are bad${odd}.`;
}

const HOPELESS = "No length of walk silences this much noise, so the paper’s method tries short ones.";

function costs({ d, trials: { paper, classical } }: Station): string {
  const verb = paper.wrong === undefined ? "would take" : "takes";
  const times = vast(paper.probes / classical.probes);
  return `At degree ${d} the paper’s method ${verb} ${times} times the probes of reading this small graph.`;
}

export function caption(station: Station, { stations }: Sweep): string {
  // The planner gives up on graphs even sparser than those on which its plan is too costly.
  const isTooCostly = (other: Station): boolean =>
    other.d > station.d && other.trials.paper.wrong === undefined;
  const isHopeless = station.trials.paper.wrong !== undefined && stations.some(isTooCostly);
  return `${errors(station)} ${isHopeless ? HOPELESS : costs(station)}`;
}

export function credit({ n, k, planting }: Sweep): Credit {
  const classes = planting === "random" ? "random classes, an easy case" : "an opponent’s classes";
  return {
    source: "both",
    detail: `Run now: ${n} vertices, ${k} colors, ${classes}. Fast is ours, and unproved.`,
  };
}

export function description({ stations }: Sweep): string {
  const line = (station: Station): string =>
    `Degree ${station.d}, λ/d ${fixed(station.ratio)}. ${errors(station)} Probes: paper ${vast(station.trials.paper.probes)}, fast ${vast(station.trials.fast.probes)}, classical ${vast(station.trials.classical.probes)}.`;
  return `The error and the cost of three algorithms, from sparse graphs to dense ones. ${stations.map(line).join(" ")}`;
}
