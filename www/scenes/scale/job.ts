import { accuracy, Graph, Oracle } from "planted-coloring";
import { probesPerWalk } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import { Refusal, type Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { fittedExponent } from "../../support/fit.ts";
import { amount, vast } from "../../support/format.ts";
import { drawVertices } from "../../support/hash.ts";

const SIZES = [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** A build of a few seconds. */
const MOST_BUILD_PROBES = 3e7;
const QUERIES = { fast: 100, paper: 20 };

export interface Run {
  n: number;
  d: number;
  /** 2m, the probes that reading the whole graph would take. */
  entries: number;
  buildProbes: number;
  /** The mean. */
  queryProbes: number;
  queries: number;
  accuracy: number;
}

export interface Scaling {
  sizes: number[];
  runs: Run[];
  /** The exponent of n in a query's probes, by least squares. The first run is too sparse to count. */
  slope: number | undefined;
  /** Why the runs ended before the last size. */
  stopped?: string;
  isComplete: boolean;
}

/** Runs on implicit graphs of its own, with the current colors, seed and method. */
export async function scale(question: Question, task: Task, bench: Workbench): Promise<Scaling> {
  const { k, seed, method = "fast" } = question.oracle;
  const runs: Run[] = [];
  const result = (isComplete: boolean): Scaling => ({
    sizes: SIZES,
    runs,
    slope: fittedSlope(runs.slice(1)),
    isComplete,
  });
  bench.clear();
  for (const n of SIZES) {
    const progress = await task.stage(`Running on ${amount(n)} vertices`);
    // At a fixed degree, `paper` would soon need longer walks than the page can afford.
    const d = Math.min(method === "paper" ? n : 750 * (k - 1) ** 2, 0.4 * n);
    const graph = Graph.generate({
      n,
      d,
      k,
      seed,
      storage: "implicit",
    });
    let oracle: Oracle | undefined;
    try {
      const plan = Oracle.plan(graph, { k, seed, method });
      const planned = plan.sampleSize * plan.walks * (method === "paper" ? probesPerWalk(plan) : 1);
      if (planned > MOST_BUILD_PROBES) {
        const cost = plan.walks < Number.MAX_SAFE_INTEGER ? vast(planned) : "untold";
        const stopped = `At ${amount(n)} vertices the ${method} method would take ${cost} probes to set up, too many for this page.`;
        if (runs.length === 0) throw new Refusal({ kind: "refused", message: stopped });
        return { ...result(true), stopped };
      }
      const built = Oracle.build(graph, { k, seed, method, ...progress });
      oracle = built;
      const buildProbes = built.probes.neighbor;
      const asked = drawVertices(graph.vertexCount, QUERIES[method], seed);
      const answers = await task.map(
        `Asking about ${asked.length} of ${amount(n)} vertices`,
        asked,
        (vertex) => built.color(vertex),
      );
      runs.push({
        n: graph.vertexCount,
        d: graph.report?.d ?? 0,
        entries: 2 * graph.edgeCount,
        buildProbes,
        queryProbes: (built.probes.neighbor - buildProbes) / asked.length,
        queries: asked.length,
        accuracy: accuracy(
          asked.map((vertex) => graph.plantedColor(vertex) ?? 0),
          answers,
        ).share,
      });
      task.partial(result(false));
    } finally {
      oracle?.free();
      graph.free();
    }
  }
  return result(true);
}

function fittedSlope(runs: Run[]): number | undefined {
  return runs.length < 2 ? undefined : fittedExponent(runs.map((run) => [run.n, run.queryProbes]));
}
