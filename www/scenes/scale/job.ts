import { range } from "d3-array";
import { Graph, type LibraryError, type Method, Oracle, type OracleParameters } from "planted-coloring";
import { USUAL_BYTES } from "../../engine/memory.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { scoreOracle } from "../../engine/trial.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { amount } from "../../support/format.ts";
import { drawVertices } from "../../support/hash.ts";
import { degreeFor, degreesFor } from "./degrees.ts";

const PER_DECADE = 8;
/** From 10³ to 10¹². All are even, so that n·d is. */
const SIZES = range(3 * PER_DECADE, 12 * PER_DECADE + 1).map(
  (step) => 2 * Math.round(10 ** (step / PER_DECADE) / 2),
);
/** A build of a few seconds. */
const MOST_BUILD_PROBES: Record<Method, number> = { paper: 6e7, fast: 5e6 };
const QUERIES = 20;
const METHODS = ["paper", "fast"] as const;

export interface ScaleQuestion extends Question {
  degree?: number | undefined;
}

export interface Cost {
  n: number;
  probes: number;
  /** Only these sizes are marked, and run. */
  isPowerOfTen: boolean;
  /** The memory that a build takes. */
  bytes?: number;
}

export interface Run extends Cost {
  queries: number;
  right: number;
}

/** At one degree: what reading everything takes, and what each method plans for its build. */
export type Plans = Record<Method | "everything", Cost[]> & { d: number };

export interface Scaling {
  k: number;
  /** For every degree, so that the picture follows the slider at once. */
  plans: Plans[];
  /** The degree of the runs. */
  d: number;
  runs: Record<Method, Run[]>;
}

function graphOf(n: number, d: number, { k, seed }: Question["oracle"]): Graph {
  return Graph.generate({ n, d, k, seed, storage: "implicit" });
}

/** Planning takes no probe. There is no plan where the planner has given up, or stopped counting. */
function planOf(graph: Graph, options: Question["oracle"]): OracleParameters | undefined {
  try {
    const plan = Oracle.plan(graph, options);
    return plan.tooSparse || plan.walks >= Number.MAX_SAFE_INTEGER ? undefined : plan;
  } catch (error) {
    if ((error as LibraryError).code === "tooSparse") return undefined;
    throw error;
  }
}

function plansAt(d: number, { k, seed }: Question["oracle"]): Plans {
  const plans: Plans = { d, everything: [], paper: [], fast: [] };
  for (const n of SIZES.filter((n) => n >= 3 * d)) {
    const size = { n, isPowerOfTen: /^10+$/.test(String(n)) };
    const graph = graphOf(n, d, { k, seed });
    plans.everything.push({ ...size, probes: 2 * graph.edgeCount });
    for (const method of METHODS) {
      const plan = planOf(graph, { k, seed, method });
      if (plan) plans[method].push({ ...size, probes: plan.buildProbes, bytes: plan.buildBytes });
    }
    graph.free();
  }
  return plans;
}

/** Plans both methods on uneven implicit graphs, and runs those plans of one degree that the page can afford. */
export async function scale(
  { oracle, degree }: ScaleQuestion,
  task: Task,
  bench: Workbench,
): Promise<Scaling> {
  const { k, seed } = oracle;
  bench.clear();
  const { plans } = await bench.keep(`plans ${k} ${seed}`, async () => ({
    plans: await task.map("Planning", degreesFor(k), (d) => plansAt(d, oracle)),
    free() {},
  }));
  const d = degreeFor(k, degree);
  const scaling: Scaling = { k, plans, d, runs: { paper: [], fast: [] } };
  const affordable = METHODS.flatMap((method) =>
    (plans.find((each) => each.d === d)?.[method] ?? [])
      .filter(({ isPowerOfTen, probes }) => isPowerOfTen && probes <= MOST_BUILD_PROBES[method])
      .filter(({ bytes = 0 }) => bytes <= USUAL_BYTES / 2)
      .map((plan) => ({ ...plan, method })),
  );
  for (const { n, method } of affordable.sort((a, b) => a.probes - b.probes)) {
    task.partial(scaling);
    const asked = drawVertices(n, QUERIES, seed);
    const label = `Running on ${amount(n)} vertices`;
    const graph = graphOf(n, d, oracle);
    const scoring = scoreOracle(graph, { k, seed, method }, asked, label, task);
    const { share, buildProbes } = await scoring.finally(() => graph.free());
    const right = Math.round(share * QUERIES);
    scaling.runs[method].push({ n, probes: buildProbes, isPowerOfTen: true, queries: QUERIES, right });
  }
  return scaling;
}
