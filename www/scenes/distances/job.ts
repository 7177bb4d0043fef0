import type { BadSet } from "planted-coloring";
import { clamp } from "../../draw/motion.ts";
import type { Inquiry, Overview } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const [FEWEST_VERTICES, MOST_VERTICES] = [24, 120];
/** About how many queries cost as much as placing one vertex. `fast` stops a query early, but not a dot product. */
const QUERIES_PER_VERTEX = { paper: 12, fast: 40 };
/** Enough to fill the table, which is shown while the rest is measured. */
const FIRST_ROWS = 10;
/** A sample would often miss them all. */
const ADDED_BAD_VERTICES = 10;

export interface DistancesQuestion extends Question {
  /** Compare with the exact positions, in place of measuring dot products. */
  withExact?: boolean;
}

/** Dot products and squared distances are in units of k/n. */
export interface Distances {
  overview: Overview;
  /** The representatives, random vertices, and then any that were added for being bad. */
  vertices: number[];
  names: string[];
  /** How many come before the added ones. */
  sampled: number;
  /** The color in which each representative is drawn. */
  anchors: number[];
  /** Of each vertex so far, with the first two. */
  dotProducts: [number, number][];
  /** Between each two vertices, row by row. */
  estimated?: number[];
  /** The hidden colors, or the oracle's answers where there are none. They come last. */
  colors?: number[];
  exact?: number[] | undefined;
  /** Why there are no exact distances. */
  obstacle?: string | undefined;
  bad?: BadSet | undefined;
}

function chooseVertices(inquiry: Inquiry, seed: number): number[] {
  const { k, n, parameters } = inquiry.overview;
  const affordable = Math.floor(inquiry.affordableQueries() / QUERIES_PER_VERTEX[parameters.method]);
  const size = clamp(affordable, Math.max(FEWEST_VERTICES, 3 * k), MOST_VERTICES);
  const representatives = inquiry.oracle.representatives.slice(0, k);
  return [...new Set([...representatives, ...drawVertices(n, size, seed)])].slice(0, size);
}

async function exactly({ subject, overview }: Inquiry, task: Task) {
  const obstacle = subject.obstacleToSpectrum(overview.k);
  if (obstacle) return { obstacle };
  const spectrum = await subject.spectrum(overview.k, task);
  const findBad = async (): Promise<BadSet> => spectrum.badSet(await task.stage("Finding the bad vertices"));
  const hasBadSet = overview.hasTruth && !overview.isImplicit;
  return { spectrum, bad: hasBadSet ? await subject.once("bad set", findBad) : undefined };
}

export async function distances(
  question: DistancesQuestion,
  task: Task,
  bench: Workbench,
): Promise<Distances> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject, unit } = inquiry;
  const sampled = chooseVertices(inquiry, question.oracle.seed);
  const { spectrum, bad, obstacle } = question.withExact ? await exactly(inquiry, task) : {};
  const vertices = [...new Set([...sampled, ...(bad?.vertices.slice(0, ADDED_BAD_VERTICES) ?? [])])];
  const known = {
    overview,
    vertices,
    names: vertices.map((vertex) => subject.graph.vertexName(vertex)),
    sampled: sampled.length,
    anchors: inquiry.palette.slice(0, oracle.representatives.length),
    exact: spectrum && vertices.flatMap((u) => vertices.map((v) => spectrum.distance(u, v) / unit)),
    obstacle,
    bad,
  };

  const [first = 0, second = first] = vertices;
  const measure = (some: number[]): Promise<[number, number][]> =>
    task.map("Estimating dot products", question.withExact ? [] : some, (vertex) => [
      oracle.dotProduct(vertex, first) / unit,
      oracle.dotProduct(vertex, second) / unit,
    ]);
  const firstRows = await measure(vertices.slice(0, FIRST_ROWS));
  if (firstRows.length > 0) task.partial({ ...known, dotProducts: firstRows });
  const dotProducts = [...firstRows, ...(await measure(vertices.slice(FIRST_ROWS)))];
  const matrix = oracle.distances(vertices, await task.stage("Estimating distances"));
  const colorOf = (vertex: number): number =>
    subject.graph.plantedColor(vertex) ?? inquiry.drawnColor(vertex);
  return {
    ...known,
    dotProducts,
    estimated: Array.from(matrix, (distance) => distance / unit),
    colors: await task.map("Answering queries", vertices, colorOf),
  };
}
