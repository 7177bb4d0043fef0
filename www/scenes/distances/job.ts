import { maxIndex } from "d3-array";
import type { BadSet } from "planted-coloring";
import { clamp } from "../../draw/motion.ts";
import type { OracleRun, Overview } from "../../engine/oracle-run.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const [FEWEST_VERTICES, MOST_VERTICES] = [24, 120];
/** About how many queries cost as much as placing one vertex, which takes all the walks of one in the sample. */
const QUERIES_PER_VERTEX = { paper: 48, fast: 20 };
/** A sample would often miss them all. */
const ADDED_BAD_VERTICES = 10;

export interface DistancesQuestion extends Question {
  /** Compare with the exact positions, in place of measuring one pair. */
  withExact?: boolean;
}

export interface Member {
  vertex: number;
  name: string;
  color: number;
  /** To each representative. */
  distances: number[];
  /** Its dot product with itself. */
  own: number;
}

export interface Pair {
  u: Member;
  v: Member;
  /** Their dot product. */
  mutual: number;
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
  /** Between each two vertices, row by row. */
  estimated: number[];
  /** The hidden colors, or the oracle's answers where there are none. */
  colors: number[];
  threshold: number;
  pair?: Pair;
  exact?: number[] | undefined;
  /** Why there are no exact distances. */
  obstacle?: string | undefined;
  bad?: BadSet | undefined;
}

function chooseVertices(oracleRun: OracleRun, seed: number): number[] {
  const { k, n, parameters } = oracleRun.overview;
  const affordable = Math.floor(oracleRun.affordableQueries() / QUERIES_PER_VERTEX[parameters.method]);
  const size = clamp(affordable, Math.max(FEWEST_VERTICES, 3 * k), MOST_VERTICES);
  const representatives = oracleRun.oracle.representatives.slice(0, k);
  return [...new Set([...representatives, ...drawVertices(n, size, seed)])].slice(0, size);
}

async function exactly({ subject, overview }: OracleRun, task: Task) {
  const obstacle = subject.obstacleToSpectrum(overview.k);
  if (obstacle) return { obstacle };
  const spectrum = await subject.spectrum(overview.k, task);
  const findBad = async (): Promise<BadSet> => spectrum.badSet(await task.stage("Finding the bad vertices"));
  const hasBadSet = overview.hasTruth && !overview.isImplicit;
  return { spectrum, bad: hasBadSet ? await subject.once("bad set", findBad) : undefined };
}

const colorOf = (oracleRun: OracleRun, vertex: number): number =>
  oracleRun.subject.graph.plantedColor(vertex) ?? oracleRun.drawnColor(vertex);

async function measureAll(oracleRun: OracleRun, question: DistancesQuestion, task: Task): Promise<Distances> {
  const { oracle, overview, subject, unit } = oracleRun;
  const sampled = chooseVertices(oracleRun, question.oracle.seed);
  const { spectrum, bad, obstacle } = question.withExact ? await exactly(oracleRun, task) : {};
  const vertices = [...new Set([...sampled, ...(bad?.vertices.slice(0, ADDED_BAD_VERTICES) ?? [])])];
  const matrix = oracle.distances(vertices, await task.stage("Estimating distances"));
  return {
    overview,
    vertices,
    names: vertices.map((vertex) => subject.graph.vertexName(vertex)),
    sampled: sampled.length,
    anchors: oracleRun.palette.slice(0, oracle.representatives.length),
    estimated: Array.from(matrix, (distance) => distance / unit),
    colors: await task.map("Answering queries", vertices, (vertex) => colorOf(oracleRun, vertex)),
    threshold: oracle.similarity().threshold / unit,
    exact: spectrum && vertices.flatMap((u) => vertices.map((v) => spectrum.distance(u, v) / unit)),
    obstacle,
    bad,
  };
}

/** Unless `v` is asked for, it is the representative farthest from `u`. */
function measurePair(
  oracleRun: OracleRun,
  { vertices, anchors, estimated }: Distances,
  asked: Question,
): Pair {
  const { oracle, subject, unit } = oracleRun;
  const member = (vertex: number): Member => {
    const row = vertices.indexOf(vertex);
    return {
      vertex,
      name: subject.graph.vertexName(vertex),
      color: colorOf(oracleRun, vertex),
      distances: anchors.map(
        (_, at) => estimated[row * vertices.length + at] ?? oracle.distance(vertex, vertices[at] ?? 0) / unit,
      ),
      own: oracle.dotProduct(vertex, vertex) / unit,
    };
  };
  const u = member(subject.select(asked.u));
  const v = member(subject.select(asked.v ?? vertices[maxIndex(u.distances)]));
  return { u, v, mutual: oracle.dotProduct(u.vertex, v.vertex) / unit };
}

export async function distances(
  question: DistancesQuestion,
  task: Task,
  bench: Workbench,
): Promise<Distances> {
  const oracleRun = await bench.oracleRun(question, task);
  const key = JSON.stringify(["distances", question.oracle, question.withExact]);
  const all = await oracleRun.subject.once(key, () => measureAll(oracleRun, question, task));
  return question.withExact ? all : { ...all, pair: measurePair(oracleRun, all, question) };
}
