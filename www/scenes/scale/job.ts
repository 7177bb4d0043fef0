import { Graph, type Method, Oracle, type OracleOptions } from "planted-coloring";
import { probesPerVertex } from "../../engine/budget.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { scoreOracle } from "../../engine/trial.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { amount } from "../../support/format.ts";
import { drawVertices } from "../../support/hash.ts";

const SIZES = [1e5, 3e5, 1e6, 1e7, 1e8, 1e9];
/** Times (k − 1)². It is so high that the paper's walks stay short enough to run. */
const DEGREE_FACTOR = 7500;
/** A build of a few seconds. */
const MOST_BUILD_PROBES = 3e7;
const QUERIES = { fast: 60, paper: 12 };
/** The median of three estimates would triple the wait. */
const SETTINGS: Record<Method, Partial<OracleOptions>> = { fast: {}, paper: { repetitions: 1 } };

export interface Run {
  n: number;
  buildProbes: number;
  /** The mean. */
  queryProbes: number;
  queries: number;
  right: number;
}

export interface Curve {
  /** For the first so many sizes. */
  runs: Run[];
  /** The size at which the runs ended early, and the probes that its build would have taken. */
  stop?: { n: number; probes: number };
}

export interface Scaling {
  k: number;
  d: number;
  sizes: number[];
  /** For each size so far 2m, the probes that reading the whole graph would take. */
  entries: number[];
  curves: Record<Method, Curve>;
}

async function run(
  graph: Graph,
  options: OracleOptions & { method: Method; seed: number },
  task: Task,
): Promise<Run> {
  const n = graph.vertexCount;
  const label = `The ${options.method} method on ${amount(n)} vertices`;
  const asked = drawVertices(n, QUERIES[options.method], options.seed);
  const { share, ...costs } = await scoreOracle(graph, options, asked, label, task);
  return { n, ...costs, queries: asked.length, right: Math.round(share * asked.length) };
}

/** Runs both methods on uneven implicit graphs of one degree, each for as long as the page can afford it. */
export async function scale(
  { oracle: { k, seed } }: Question,
  task: Task,
  bench: Workbench,
): Promise<Scaling> {
  const d = DEGREE_FACTOR * (k - 1) ** 2;
  const sizes = SIZES.filter((n) => n >= 3 * d);
  const scaling: Scaling = { k, d, sizes, entries: [], curves: { fast: { runs: [] }, paper: { runs: [] } } };
  bench.clear();
  for (const n of sizes) {
    const graph = Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
    try {
      for (const method of ["fast", "paper"] as const) {
        const [curve, options] = [scaling.curves[method], { ...SETTINGS[method], k, seed, method }];
        if (curve.stop) continue;
        const plan = Oracle.plan(graph, options);
        const probes = plan.sampleSize * (method === "paper" ? probesPerVertex(plan) : plan.walks);
        if (probes > MOST_BUILD_PROBES || plan.tooSparse) curve.stop = { n, probes };
        else curve.runs.push(await run(graph, options, task));
      }
      scaling.entries.push(2 * graph.edgeCount);
    } finally {
      graph.free();
    }
    task.partial(scaling);
  }
  return scaling;
}
