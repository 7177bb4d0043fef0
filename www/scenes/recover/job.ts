import { type Accuracy, accuracy, type Check } from "planted-coloring";
import type { Inquiry, Overview } from "../../engine/inquiry.ts";
import { completed } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const MOST_DRAWN = 3000;
const MOST_DRAWN_EDGES = 700;
/** About how many vertices the self-check asks about. */
const TYPICAL_CHECK = 700;
/** The check would ask about most of a graph this small, so the page asks about all of it. */
const ALWAYS_WHOLE = 1000;
/** The page asks its own queries only if they take this many times less than it could afford. */
const HASTE = 4;
const PARTIAL_EVERY_MS = 120;

export interface Reply {
  /** The oracle's own number for the color. */
  color: number;
  /** To each of the oracle's colors, in units of k/n. */
  distances: number[];
  probes: number;
}

export interface Recovery {
  overview: Overview;
  /** Those answered so far: the oracle's sample, then the others in the order in which they were asked about. */
  vertices: number[];
  /** Only a file names its vertices. */
  names: string[] | undefined;
  /** How many vertices there will be in the end. Until `isAnswered`, it may be a guess. */
  size: number;
  isAnswered: boolean;
  sampleSize: number;
  representatives: readonly number[];
  truth: number[] | undefined;
  /** Every edge, if they are few, as indices into the final `vertices`. */
  edges: [number, number][];
  /** One for each of `vertices`. */
  replies: Reply[];
  palette: number[];
  accuracy?: Accuracy | undefined;
  check?: Check;
}

function replyFor(inquiry: Inquiry, vertex: number): Reply {
  const { color, distances, probes } = inquiry.answer(vertex);
  return { color, distances: distances.map((distance) => distance / inquiry.unit), probes: probes.neighbor };
}

function edgesAmong({ subject, overview }: Inquiry, vertices: number[]): [number, number][] {
  return (overview.m <= MOST_DRAWN_EDGES ? vertices : []).flatMap((vertex, from) =>
    subject
      .neighbors(vertex)
      .map((end): [number, number] => [from, vertices.indexOf(end)])
      .filter(([, to]) => to > from),
  );
}

function scored(recovery: Recovery): Recovery {
  const { truth, replies, overview, palette } = recovery;
  const answers = replies.map(({ color }) => color);
  const score = truth && accuracy(truth, answers);
  return {
    ...recovery,
    size: replies.length,
    isAnswered: true,
    accuracy: score,
    palette: score ? completed(score.matching, overview.k) : palette,
  };
}

/** Where queries are dear, the page asks none of its own, and draws those that the self-check asks anyway. */
export async function recover(question: Question, task: Task, bench: Workbench): Promise<Recovery> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject, palette } = inquiry;
  const sample = [...new Set(oracle.similarity().sample)];
  const after = (others: Iterable<number>): number[] =>
    [...new Set([...sample, ...others])].slice(0, MOST_DRAWN);
  const wanted = Math.min(overview.n, MOST_DRAWN);
  const asksItself = overview.n <= ALWAYS_WHOLE || inquiry.affordableQueries() >= HASTE * wanted;
  const own = after(asksItself ? drawVertices(overview.n, wanted, question.oracle.seed) : []);
  const expected = asksItself ? wanted : Math.min(wanted, sample.length + TYPICAL_CHECK);
  const edges = edgesAmong(inquiry, own);

  const about = (vertices: number[]): Recovery => ({
    overview,
    vertices,
    names: subject.names(vertices),
    size: Math.max(expected, vertices.length),
    isAnswered: false,
    sampleSize: sample.length,
    representatives: oracle.representatives,
    truth: overview.hasTruth ? vertices.map((vertex) => subject.graph.plantedColor(vertex) ?? 0) : undefined,
    edges,
    replies: vertices.map((vertex) => replyFor(inquiry, vertex)),
    palette,
  });
  let lastShown = Number.NEGATIVE_INFINITY;
  const showSoon = (vertices: () => number[]): void => {
    if (performance.now() - lastShown < PARTIAL_EVERY_MS) return;
    task.partial(about(vertices()));
    lastShown = performance.now();
  };

  await task.map(
    "Answering queries",
    own,
    (vertex) => inquiry.answer(vertex),
    (done) => showSoon(() => own.slice(0, done.length)),
  );
  task.partial(asksItself ? scored(about(own)) : about(own));
  const drawn = (): number[] => (asksItself ? own : after(inquiry.checked));
  const check = await inquiry.check(task, asksItself ? undefined : () => showSoon(drawn));
  return { ...scored(about(drawn())), check };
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
  const { subject } = inquiry;
  const vertex = subject.select(question.u);
  return {
    vertex,
    name: subject.graph.vertexName(vertex),
    truth: subject.graph.plantedColor(vertex),
    degree: subject.graph.degree(vertex),
    neighbors: subject.neighbors(vertex, 400),
    ...replyFor(inquiry, vertex),
  };
}
