import { range } from "d3-array";
import { Graph, type Method, Oracle } from "planted-coloring";
import { probesPerVertex } from "../../engine/budget.ts";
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
  return Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
}

/** Planning takes no probe. A plan is left out where the planner has given up, or stopped counting. */
function plansAt(d: number, { k, seed }: Question["oracle"]): Plans {
  const plans: Plans = { d, everything: [], paper: [], fast: [] };
  for (const n of SIZES.filter((n) => n >= 3 * d)) {
    const size = { n, isPowerOfTen: /^10+$/.test(String(n)) };
    const graph = graphOf(n, d, { k, seed });
    plans.everything.push({ ...size, probes: 2 * graph.edgeCount });
    for (const method of METHODS) {
      const plan = Oracle.plan(graph, { k, seed, method });
      // The walks of `fast` share their first steps, so each takes about one probe.
      const probes = plan.sampleSize * (method === "paper" ? probesPerVertex(plan) : plan.walks);
      if (!plan.tooSparse && plan.walks < Number.MAX_SAFE_INTEGER) plans[method].push({ ...size, probes });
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
