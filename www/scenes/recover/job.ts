import { type Accuracy, accuracy, type Check, Oracle } from "planted-coloring";
import { clamp } from "../../draw/motion.ts";
import { probesPerVertex } from "../../engine/budget.ts";
import { type Certified, certifyRun } from "../../engine/certificate.ts";
import type { OracleRun, Overview } from "../../engine/oracle-run.ts";
import { completed } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Subject } from "../../engine/subject.ts";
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
/** A shorter build is over before it could be watched. */
const WATCHED_FROM_MS = 100;
/** At k = 3, the fewest draws that can certify under 5%, and the most that still lower the bound much. */
const [FEWEST_DRAWS, MOST_DRAWS] = [400, 20_000];

export interface Reply {
  /** The oracle's own number for the color. */
  color: number;
  /** To each of the oracle's colors, in units of k/n. Only their differences are precise. */
  distances: number[];
  probes: number;
}

export interface Recovery {
  /** While the oracle is being built, its `buildProbes` are those so far. */
  overview: Overview;
  isBuilt: boolean;
  /** Those answered so far: the oracle's sample, then the others in the order in which they were asked about. */
  vertices: number[];
  /** Only a file names its vertices. */
  names: string[] | undefined;
  /** How many vertices there will be in the end. Until `isAnswered`, it may be a guess. */
  size: number;
  isAnswered: boolean;
  sampleSize: number;
  /** The vertex that is asked about until the visitor picks one. It comes right after the sample. */
  selected: number;
  representatives: readonly number[];
  truth: number[] | undefined;
  /** Every edge, if they are few, as indices into the final `vertices`. */
  edges: [number, number][];
  /** One for each of `vertices`. */
  replies: Reply[];
  palette: number[];
  accuracy?: Accuracy | undefined;
  check?: Check;
  certificate?: Certified | undefined;
}

function replyFor(oracleRun: OracleRun, vertex: number): Reply {
  const { color, distances, probes } = oracleRun.answer(vertex);
  return {
    color,
    distances: distances.map((distance) => distance / oracleRun.unit),
    probes: probes.neighbor,
  };
}

function edgesAmong({ subject, overview }: OracleRun, vertices: number[]): [number, number][] {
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

/** Lets `show` through at most once in a while, and first after `delay`. */
function throttled<T>(show: (value: T) => void, delay = 0): (value: T) => void {
  let due = performance.now() + delay;
  return (value) => {
    if (performance.now() < due) return;
    show(value);
    due = performance.now() + PARTIAL_EVERY_MS;
  };
}

/** The paper's build spends its planned probes evenly, so its progress tells how many are gone. */
function whileBuilding({ graph, overview }: Subject, { oracle }: Question, share: number): Recovery {
  const parameters = Oracle.plan(graph, oracle);
  const { k, sampleSize } = parameters;
  const buildProbes = Math.round(share * sampleSize * probesPerVertex(parameters));
  return {
    overview: { ...overview, k, parameters, buildProbes, plannedQueries: undefined },
    isBuilt: false,
    vertices: [],
    names: undefined,
    size: Math.min(overview.n, sampleSize + TYPICAL_CHECK),
    isAnswered: false,
    sampleSize,
    selected: 0,
    representatives: [],
    truth: undefined,
    edges: [],
    replies: [],
    palette: completed([], k),
  };
}

function certificateOf(
  oracleRun: OracleRun,
  { graph }: Question,
  task: Task,
): Promise<Certified | undefined> {
  const { oracle, overview, subject } = oracleRun;
  const affordable = Math.floor(oracleRun.affordableQueries() / HASTE);
  const samples =
    affordable >= overview.n ? MOST_DRAWS : clamp(Math.floor(affordable / 2), FEWEST_DRAWS, MOST_DRAWS);
  const isStarved = "planting" in graph && graph.planting === "starved";
  return certifyRun(subject.graph, oracle, { isImplicit: overview.isImplicit, isStarved, samples }, task);
}

/** Where queries are dear, the page asks none of its own, and draws those that the self-check asks anyway. */
export async function recover(question: Question, task: Task, bench: Workbench): Promise<Recovery> {
  const subject = await bench.subject(question, task);
  const watch = throttled(
    (share: number) => task.partial(whileBuilding(subject, question, share)),
    WATCHED_FROM_MS,
  );
  const oracleRun = await bench.oracleRun(
    question,
    task,
    question.oracle.method === "paper" ? watch : undefined,
  );
  const { oracle, overview, palette } = oracleRun;
  const sample = [...new Set(oracle.similarity().sample)];
  const selected = subject.select(undefined);
  const after = (others: Iterable<number>): number[] =>
    [...new Set([...sample, selected, ...others])].slice(0, MOST_DRAWN);
  const wanted = Math.min(overview.n, MOST_DRAWN);
  const asksItself = overview.n <= ALWAYS_WHOLE || oracleRun.affordableQueries() >= HASTE * wanted;
  const own = after(asksItself ? drawVertices(overview.n, wanted, question.oracle.seed) : []);
  const expected = asksItself ? wanted : Math.min(wanted, sample.length + TYPICAL_CHECK);
  const edges = edgesAmong(oracleRun, own);

  const about = (vertices: number[]): Recovery => ({
    overview,
    isBuilt: true,
    vertices,
    names: subject.names(vertices),
    size: Math.max(expected, vertices.length),
    isAnswered: false,
    sampleSize: sample.length,
    selected,
    representatives: oracle.representatives,
    truth: overview.hasTruth ? vertices.map((vertex) => subject.graph.plantedColor(vertex) ?? 0) : undefined,
    edges,
    replies: vertices.map((vertex) => replyFor(oracleRun, vertex)),
    palette,
  });
  const showSoon = throttled((vertices: () => number[]) => task.partial(about(vertices())));

  await task.map(
    "Answering queries",
    own,
    (vertex) => oracleRun.answer(vertex),
    (done) => showSoon(() => own.slice(0, done.length)),
  );
  task.partial(asksItself ? scored(about(own)) : about(own));
  const drawn = (): number[] => (asksItself ? own : after(oracleRun.checked));
  const check = await oracleRun.check(task, asksItself ? undefined : () => showSoon(drawn));
  const checked = { ...scored(about(drawn())), check };
  if (check.verdict === "failed") return checked;
  task.partial(checked);
  const key = JSON.stringify(["certificate", question.oracle]);
  return { ...checked, certificate: await subject.once(key, () => certificateOf(oracleRun, question, task)) };
}

export interface Query extends Reply {
  vertex: number;
  name: string;
  truth: number | undefined;
}

/** One vertex, which need not be among those drawn. */
export async function query(question: Question, task: Task, bench: Workbench): Promise<Query> {
  const oracleRun = await bench.oracleRun(question, task);
  const { subject } = oracleRun;
  const vertex = subject.select(question.u);
  return {
    vertex,
    name: subject.graph.vertexName(vertex),
    truth: subject.graph.plantedColor(vertex),
    ...replyFor(oracleRun, vertex),
  };
}
