import { range } from "d3-array";
import { Graph, type Method, Oracle, Spectrum } from "planted-coloring";
import { isAffordable, probesPerVertex } from "../../../engine/budget.ts";
import type { Task } from "../../../engine/task.ts";
import { scoreOracle, shareRight } from "../../../engine/trial.ts";
import { drawVertices } from "../../../support/hash.ts";
import type { TheoremQuestion } from "../job.ts";

/** From too sparse to dense. */
const DEGREES = [8, 14, 24, 40, 60, 96, 150, 240, 360];
/** The paper's method is scored on as many vertices as this buys, but on no fewer than `FEWEST_SCORED`. */
const SCORING_PROBES = 8e7;
const FEWEST_SCORED = 60;

interface Family {
  n: number;
  k: number;
  seed: number;
  planting: TheoremQuestion["planting"];
}

export interface Trial {
  /** Up to the first answer. For a method that did not run, it is what its plan would take. */
  probes: number;
  /** The share of the scored vertices. Missing where the method did not run. */
  wrong?: number;
  scored?: number;
}

export interface SweepPoint {
  d: number;
  /** λ/d, with the host's measured λ. */
  ratio: number;
  bad: number;
  ambiguous: number;
  trials: Record<Method | "classical", Trial>;
}

export interface Sweep extends Family {
  degrees: number[];
  /** For the first so many degrees. */
  sweepPoints: SweepPoint[];
}

async function tryOracle(graph: Graph, method: Method, { n, k, seed }: Family, task: Task): Promise<Trial> {
  const options = { k, seed, method };
  const plan = Oracle.plan(graph, options);
  const perVertex = probesPerVertex(plan);
  if (!isAffordable(plan, { isImplicit: false })) return { probes: (plan.sampleSize + 1) * perVertex };

  const label = `Degree ${graph.report?.d}: the ${method} method`;
  const scored = method === "paper" ? Math.max(FEWEST_SCORED, Math.floor(SCORING_PROBES / perVertex)) : n;
  const vertices = drawVertices(n, scored, seed);
  const { buildProbes, queryProbes, share } = await scoreOracle(graph, options, vertices, label, task);
  return { probes: buildProbes + queryProbes, wrong: 1 - share, scored: vertices.length };
}

async function visit(graph: Graph, d: number, family: Family, task: Task): Promise<SweepPoint> {
  const { n, k } = family;
  const lambda = graph.hostLambda(await task.stage(`Degree ${d}: reading the whole graph`));
  const spectrum = Spectrum.compute(graph, { k });
  const bad = spectrum.badSet({ lambda }).vertices.length / n;
  const wrong = 1 - shareRight(graph, range(n), spectrum.coloring());
  spectrum.free();
  const trials = {
    classical: { probes: 2 * graph.edgeCount, wrong, scored: n },
    fast: await tryOracle(graph, "fast", family, task),
    paper: await tryOracle(graph, "paper", family, task),
  };
  return { d, ratio: lambda / d, bad, ambiguous: graph.starved.length / n, trials };
}

/** Runs three algorithms on graphs of its own, which differ only in their degree. */
export async function sweep(family: Family, task: Task): Promise<Sweep> {
  const sweep: Sweep = { ...family, degrees: DEGREES, sweepPoints: [] };
  for (const d of DEGREES) {
    const graph = Graph.generate({ ...family, d });
    try {
      sweep.sweepPoints.push(await visit(graph, d, family, task));
    } finally {
      graph.free();
    }
    task.partial(sweep);
  }
  return sweep;
}
