import { range } from "d3-array";
import { accuracy, Graph, Oracle, type OracleParameters, Spectrum } from "planted-coloring";
import type { Point } from "../../draw/layout.ts";
import { planRun } from "../../engine/budget.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Value } from "../../model/fields.ts";
import { drawVertices } from "../../support/hash.ts";
import { listsOf, meansAfter } from "../shared/exact-steps.ts";

const [N, K] = [600, 3];
const BINS = 160;
const CROWD_STEPS = 2;
/** The oracle is asked about so many random vertices, and about the first few ambiguous ones. */
const MEASURED = { random: 60, ambiguous: 10 };

export interface TheoremQuestion extends Question {
  planting: Value<"classes">;
  d: number;
}

export interface Eigenvalues {
  /** The lowest k − 1, ascending. */
  lowest: number[];
  /** The extremes of the others, apart from the 1 that every graph has. */
  bulk: { lower: number; upper: number };
  /** Of all, in equal bins from −1 to 1. */
  histogram: number[];
  /** Walkers start spread over class A. Step by step, each vertex's walkers, as a multiple of an even spread. */
  crowd: number[][];
}

export interface Measurement {
  parameters: OracleParameters;
  /** For each of the oracle's colors, the vertex that stands for it. */
  representatives: number[];
  /** `distances` are squared, to each color, and in the unit of the embedding. */
  answers: { vertex: number; distances: number[]; isRight: boolean }[];
}

export interface Proof {
  d: number;
  planting: TheoremQuestion["planting"];
  /** λ/d, with the host's measured λ. */
  ratio: number;
  colors: number[];
  host: Eigenvalues;
  planted: Eigenvalues;
  /** Scaled so that a typical vertex lies 1 from the origin. */
  embedding: Point[];
  bad: number[];
  ambiguous: number[];
  /** For each vertex, in each class. */
  neighborCounts: number[][];
  /** It comes last. */
  measurement?: Measurement;
}

const UNIT = Math.sqrt((K - 1) / N);

function embeddingOf(spectrum: Spectrum): Point[] {
  return range(N).map((vertex) => {
    const [x = 0, y = 0] = spectrum.embedding(vertex);
    return { x: x / UNIT, y: y / UNIT };
  });
}

function eigenvaluesOf(spectrum: Spectrum, graph: Graph, colors: number[]): Eigenvalues {
  return {
    lowest: [...spectrum.eigenvalues],
    bulk: spectrum.bulk(),
    histogram: [...spectrum.histogram(BINS)],
    crowd: meansAfter(
      listsOf(graph),
      colors.map((color) => (color === 0 ? K : 0)),
      CROWD_STEPS,
    ),
  };
}

async function measure(graph: Graph, colors: number[], seed: number, task: Task): Promise<Measurement> {
  const { options } = planRun(graph, false, { k: K, seed, method: "paper" });
  const oracle = Oracle.build(graph, { ...options, ...(await task.stage("Walking")) });
  try {
    const vertices = [
      ...new Set([...drawVertices(N, MEASURED.random, seed), ...graph.starved.slice(0, MEASURED.ambiguous)]),
    ];
    const explained = await task.map("Walking", vertices, (vertex) => ({
      vertex,
      ...oracle.explain(vertex),
    }));
    const { matching } = accuracy(
      vertices.map((vertex) => colors[vertex] ?? 0),
      explained.map(({ color }) => color),
    );
    const answers = explained.map(({ vertex, color, distances }) => ({
      vertex,
      distances: distances.map((distance) => distance / UNIT ** 2),
      isRight: matching[color] === colors[vertex],
    }));
    return { parameters: oracle.parameters, representatives: oracle.representatives.slice(0, K), answers };
  } finally {
    oracle.free();
  }
}

/** One graph of its own, as each of the three steps of the proof sees it. */
export async function theorem(
  { planting, d, oracle: { seed } }: TheoremQuestion,
  task: Task,
): Promise<Proof> {
  const held: { free(): void }[] = [];
  const hold = <T extends { free(): void }>(handle: T): T => {
    held.push(handle);
    return handle;
  };
  try {
    const graph = hold(Graph.generate({ n: N, d, k: K, seed, planting }));
    const spectrumOf = async (graph: Graph): Promise<Spectrum> =>
      hold(Spectrum.compute(graph, { k: K, ...(await task.stage("Reading the whole graph")) }));
    const colors = range(N).map((vertex) => graph.plantedColor(vertex) ?? 0);
    const hostGraph = hold(graph.host());
    const host = eigenvaluesOf(await spectrumOf(hostGraph), hostGraph, colors);
    const spectrum = await spectrumOf(graph);
    const lambda = graph.hostLambda();
    const bad = spectrum.badSet({ lambda }).vertices;
    const neighborCounts = listsOf(graph).map((list) =>
      range(K).map((color) => list.filter((end) => colors[end] === color).length),
    );
    const proof = {
      d,
      planting,
      ratio: lambda / d,
      colors,
      host,
      planted: eigenvaluesOf(spectrum, graph, colors),
      embedding: embeddingOf(spectrum),
      bad,
      ambiguous: [...graph.starved],
      neighborCounts,
    };
    task.partial(proof);
    return { ...proof, measurement: await measure(graph, colors, seed, task) };
  } finally {
    for (const handle of held) handle.free();
  }
}
