import { type Accuracy, accuracy, type Check } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import { completed } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const MOST_DRAWN = 3000;
const MOST_DRAWN_EDGES = 700;

export interface Reply {
  /** The oracle's own number for the color. */
  color: number;
  /** To each of the oracle's colors, in units of k/n. */
  distances: number[];
  probes: number;
}

export interface Recovery {
  overview: Overview;
  /** The oracle's sample first, then the others in the order in which they are asked about. */
  vertices: number[];
  /** Only a file names its vertices. */
  names: string[] | undefined;
  /** How many vertices are drawn in the end. */
  size: number;
  isAnswered: boolean;
  sampleSize: number;
  representatives: readonly number[];
  truth: number[] | undefined;
  /** Every edge, if they are few, as indices into `vertices`. */
  edges: [number, number][];
  /** For the first so many vertices. */
  replies: Reply[];
  palette: number[];
  accuracy?: Accuracy | undefined;
  check?: Check;
}

export async function recover(question: Question, task: Task, bench: Workbench): Promise<Recovery> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject, unit, palette } = inquiry;
  const sample = [...new Set(oracle.similarity().sample)];
  const size = Math.min(MOST_DRAWN, Math.max(inquiry.affordableQueries(), sample.length + 60));
  const vertices = [...new Set([...sample, ...drawVertices(overview.n, size, question.oracle.seed)])].slice(
    0,
    size,
  );
  const truth = overview.hasTruth
    ? vertices.map((vertex) => subject.graph.plantedColor(vertex) ?? 0)
    : undefined;
  const edges = (overview.m <= MOST_DRAWN_EDGES ? vertices : []).flatMap((vertex, from) =>
    subject
      .neighbors(vertex)
      .map((end): [number, number] => [from, vertices.indexOf(end)])
      .filter(([, to]) => to > from),
  );
  const names = subject.names(vertices);
  const known = {
    overview,
    vertices,
    names,
    size: vertices.length,
    isAnswered: false,
    sampleSize: sample.length,
    representatives: oracle.representatives,
    truth,
    edges,
    palette,
  };

  const ask = (vertex: number): Reply => {
    const { color, distances, probes } = inquiry.answer(vertex);
    return { color, distances: distances.map((distance) => distance / unit), probes: probes.neighbor };
  };
  const replies = await task.map("Answering queries", vertices, ask, (replies) =>
    task.partial({ ...known, replies }),
  );
  const score =
    truth &&
    accuracy(
      truth,
      replies.map(({ color }) => color),
    );
  const answered = {
    ...known,
    replies,
    isAnswered: true,
    accuracy: score,
    palette: score ? completed(score.matching, overview.k) : palette,
  };
  task.partial(answered);
  return { ...answered, check: await inquiry.check(task) };
}

export interface Query extends Reply {
  vertex: number;
  name: string;
  truth: number | undefined;
  degree: number;
  /** The first few hundred. */
  neighbors: number[];
}

/** One vertex, which need not be among those drawn. */
export async function query(question: Question, task: Task, bench: Workbench): Promise<Query> {
  const inquiry = await bench.inquiry(question, task);
  const { subject, unit } = inquiry;
  const vertex = subject.select(question.u);
  const { color, distances, probes } = inquiry.answer(vertex);
  return {
    vertex,
    name: subject.graph.vertexName(vertex),
    truth: subject.graph.plantedColor(vertex),
    degree: subject.graph.degree(vertex),
    neighbors: subject.neighbors(vertex, 400),
    color,
    distances: distances.map((distance) => distance / unit),
    probes: probes.neighbor,
  };
}
