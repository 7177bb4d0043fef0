import { range } from "d3-array";
import { Graph, type Method, Oracle, Spectrum } from "planted-coloring";
import { isAffordable, probesPerVertex } from "../../engine/budget.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { scoreOracle, shareRight } from "../../engine/trial.ts";
import { drawVertices } from "../../support/hash.ts";

const N = 600;
const K = 3;
/** From too sparse to dense. */
const DEGREES = [8, 14, 24, 40, 60, 96, 150, 240, 360];
/** The paper's method is scored on as many vertices as this buys, but on no fewer than `FEWEST_SCORED`. */
const SCORING_PROBES = 8e7;
const FEWEST_SCORED = 60;

export interface SweepQuestion extends Question {
  planting: "random" | "ambiguous";
}

export interface Trial {
  /** Up to the first answer. For a method that did not run, it is what its plan would take. */
  probes: number;
  /** The share of the scored vertices. Missing where the method did not run. */
  wrong?: number;
  scored?: number;
}

export interface Station {
  d: number;
  /** λ/d, with the host's measured λ. */
  ratio: number;
  bad: number;
  ambiguous: number;
  trials: Record<Method | "classical", Trial>;
}

export interface Sweep {
  n: number;
  k: number;
  planting: SweepQuestion["planting"];
  degrees: number[];
  /** For the first so many degrees. */
  stations: Station[];
}

async function tryOracle(graph: Graph, method: Method, seed: number, task: Task): Promise<Trial> {
  const options = { k: K, seed, method };
  const plan = Oracle.plan(graph, options);
  const perVertex = probesPerVertex(plan);
  if (!isAffordable(plan, { isImplicit: false })) return { probes: (plan.sampleSize + 1) * perVertex };

  const label = `Degree ${graph.report?.d}: the ${method} method`;
  const scored = method === "paper" ? Math.max(FEWEST_SCORED, Math.floor(SCORING_PROBES / perVertex)) : N;
  const vertices = drawVertices(N, scored, seed);
  const { buildProbes, queryProbes, share } = await scoreOracle(graph, options, vertices, label, task);
  return { probes: buildProbes + queryProbes, wrong: 1 - share, scored: vertices.length };
}

async function visit(graph: Graph, d: number, seed: number, task: Task): Promise<Station> {
  const lambda = graph.hostLambda(await task.stage(`Degree ${d}: reading the whole graph`));
  const spectrum = Spectrum.compute(graph, { k: K });
  const bad = spectrum.badSet({ lambda }).vertices.length / N;
  const wrong = 1 - shareRight(graph, range(N), spectrum.coloring());
  spectrum.free();
  const trials = {
    classical: { probes: 2 * graph.edgeCount, wrong, scored: N },
    fast: await tryOracle(graph, "fast", seed, task),
    paper: await tryOracle(graph, "paper", seed, task),
  };
  return { d, ratio: lambda / d, bad, ambiguous: graph.starved.length / N, trials };
}

/** Runs three algorithms on graphs of its own, which differ only in their degree. */
export async function theorem({ planting, oracle: { seed } }: SweepQuestion, task: Task): Promise<Sweep> {
  const sweep: Sweep = { n: N, k: K, planting, degrees: DEGREES, stations: [] };
  for (const d of DEGREES) {
    const graph = Graph.generate({ n: N, d, k: K, seed, planting });
    try {
      sweep.stations.push(await visit(graph, d, seed, task));
    } finally {
      graph.free();
    }
    task.partial(sweep);
  }
  return sweep;
}
