import type { Method } from "planted-coloring";
import { amount, count, fixed, percent, significant, vast, vertices } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Curve, Run, Scaling } from "./job.ts";

export const story: Story = {
  title: "The larger, the better",
  lead: [
    "On a small graph you might as well read every edge. But a graph 100 times larger takes 100 times as long to read, while √$n$ grows only 10 times.",
    "That is what *sublinear* means: the share of the graph that we need shrinks toward nothing. On these axes, reading everything has slope 1, and a square root has slope ½.",
    {
      formula,
      legend:
        "The theorem’s bound for the paper’s build and query. $ε$ is the extra part of its exponent, which is small on a very good expander. It is an upper bound, so a few measured sizes can show a slope below ½.",
    },
    "To sum up: the walks, the meetings, the filter, the representatives and the theorem are the paper’s. Fast, the self-check, Reveal all, and the small constants and plain filter that we run with are ours, and have no proof.",
  ],
  deeper: [
    "These graphs are too large to store, so each neighbor is computed when it is probed. The paper’s method measures each distance once here, not three times as before, which now and then goes wrong.",
    "The degree is the same at every size, so on a larger graph the walks must at some point grow a step longer, and their cost jumps. That is where $ε$ comes from, and why the paper’s lines end early.",
  ],
};

export const charts = { growth: "Growth", share: "Share read" };

export const labels = {
  vertices: "vertices, n",
  probes: "probes",
  everything: "reading everything, slope 1",
  whole: "the whole graph",
  tiny: "too small to see",
};

const METHODS = { paper: "the paper’s method", fast: "our fast method" };
const COSTS = { buildProbes: "build", queryProbes: "query" };

export function lineName(method: Method, cost: keyof typeof COSTS, slope: number | undefined): string {
  const name = `${method === "fast" ? "fast (ours)" : method}: ${COSTS[cost]}`;
  return slope === undefined ? name : `${name}, slope ${fixed(slope)}`;
}

/** One run, and the share of its graph that it read up to its first answer. */
export interface Reading {
  method: Method;
  run: Run;
  share: number;
}

export const shareRead = (share: number): string =>
  share < 1 ? `${percent(share)} of the graph` : `${significant(share)} times the graph`;

export const shareTitle = ({ method, run }: Reading): string =>
  `${method === "paper" ? "Paper" : "Fast (ours)"}, on ${vertices(run.n)}`;

export function headline(reading: Reading | undefined, { k }: Scaling): string {
  if (!reading) return `With ${k} colors, neither method is quick enough for this page`;
  const { method, run, share } = reading;
  return `On ${vertices(run.n)}, ${METHODS[method]} reads ${shareRead(share)} for its first answer`;
}

function account(method: Method, { runs, stop }: Curve): string {
  const name = method === "paper" ? "Paper (each distance measured once)" : "Fast";
  const total = (field: "right" | "queries"): number => runs.reduce((sum, run) => sum + run[field], 0);
  const score = runs.length > 0 ? [`${total("right")} of ${total("queries")} answers were right`] : [];
  const end = stop
    ? [`at ${vertices(stop.n)} its build would take ${vast(stop.probes)} probes, too many for this page`]
    : [];
  return `${name}: ${[...score, ...end].join("; ")}.`;
}

export const caption = ({ curves }: Scaling): string =>
  `${account("paper", curves.paper)} ${account("fast", curves.fast)}`;

export function credit({ d, k }: Scaling): Credit {
  return {
    source: "both",
    detail: `Run now: ${k} colors, always degree ${count(d)} (dense, an easy case). Fast is ours, and unproved.`,
  };
}

export function description({ curves, entries }: Scaling): string {
  const ofRun = (method: Method, run: Run, index: number): string =>
    `${method}, ${vertices(run.n)}: ${count(run.buildProbes)} probes to build and ${count(run.queryProbes)} a query, against ${amount(entries[index] ?? 0)} for the whole graph.`;
  const runs = (["paper", "fast"] as const).flatMap((method) =>
    curves[method].runs.map((run, index) => ofRun(method, run, index)),
  );
  return ["Probes against the number of vertices.", ...runs].join(" ");
}
