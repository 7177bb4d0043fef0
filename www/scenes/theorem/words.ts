import { count, fixed, percent, vast } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import cost from "./cost.tex";
import error from "./error.tex";
import type { Station, Sweep, Trial } from "./job.ts";

export const story: Story = {
  title: "What the paper proves",
  lead: [
    "*Theorem 1.1.* Let an opponent pick the host, and equal classes that leave each vertex a fair share of its $d$ edges. If the host is a good enough expander (its noise level $λ$/$d$ is small), the build and each query take little more than √$n$ steps,",
    { formula: cost },
    "and, nine times in ten, the answers are right for all but a small share of the vertices:",
    { formula: error },
    "Some errors must be allowed: the opponent can leave a vertex *ambiguous*, with edges that fit two colors.",
    "The charts test this, beside the *classical* algorithm, which reads every edge. The proof does not cover *bad* vertices, which are too unlike their class. It names no constants, so only its shape is drawn.",
  ],
  deeper: [
    "$λ$ is the largest eigenvalue of the host in absolute value, apart from $d$ itself. There are at least 3 colors, $d$ is above some constant, and the algorithm is told $d$, $λ$ and the number of edges. Answers are right up to a renaming of the colors.",
    "O hides a constant factor, and Õ also factors of log $n$. The paper names none of these constants, so the theorem gives no number for any one graph. We draw only its shape, at a height of our choosing.",
    "A vertex is bad if its degree or position is unlike its class’s. Many get the right color all the same. On the sparsest graphs no length of walk silences the noise, so the paper’s method is run with short ones, and fails.",
    "Even an algorithm that reads every edge cannot always be exact: David and Feige showed that to be NP-hard in this model.",
  ],
};

export const labels = {
  ratio: "← sparse      λ/d      dense →",
  errors: "vertices wrong",
  costs: "probes up to the first answer",
  paper: "paper",
  planned: "paper, too costly to run",
  fast: "fast (ours)",
  classical: "classical",
  bad: "bad (not covered)",
  shape: "theorem’s bound (height unknown)",
};

export const charts = { errors: "Errors", costs: "Cost" };
export const plantings = { random: "Random", ambiguous: "Ambiguous" };
export const stepLabel = (d: number): string => `Degree ${d}`;

/** An algorithm that gets more than this wrong has lost the coloring. */
const LOST = 0.1;

const works = ({ wrong }: Trial): boolean => wrong !== undefined && wrong <= LOST;

function finding({ trials: { paper, fast, classical } }: Station): string {
  if (![paper, fast, classical].some(works)) return "none of the three finds the planted colors";
  if (![paper, fast].some(works)) return "only reading the whole graph finds the colors";
  if (paper.wrong === undefined) return "walks find the colors, but the paper’s are too many to run here";
  if (!works(paper)) return "our variant finds the colors, and the paper’s method does not";
  const isExact = [paper, fast, classical].every(({ wrong }) => wrong === 0);
  return isExact ? "all three find every color that we asked for" : "the colors are found, with some errors";
}

export const headline = (station: Station): string => `At λ/d = ${fixed(station.ratio)}, ${finding(station)}`;

function errors({ trials: { paper, fast, classical }, bad, ambiguous }: Station): string {
  const ofPaper =
    paper.wrong === undefined ? "not run" : `${percent(paper.wrong)} of ${count(paper.scored ?? 0)} asked`;
  const wrong = `Wrong: paper ${ofPaper}, fast ${percent(fast.wrong ?? 0)}, classical ${percent(classical.wrong ?? 0)}.`;
  const odd = ambiguous > 0 ? `, and ${percent(ambiguous)} were made ambiguous` : "";
  return `${wrong} Of the vertices, ${percent(bad)} are bad${odd}.`;
}

function costs({ trials: { paper, classical } }: Station): string {
  const verb = paper.wrong === undefined ? "would take" : "takes";
  const times = vast(paper.probes / classical.probes);
  return `The paper’s method ${verb} ${times} times the probes of reading a graph this small.`;
}

export const caption = (station: Station): string => `${errors(station)} ${costs(station)}`;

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
