import { type Accuracy, accuracy, type Certificate, type Check } from "planted-coloring";
import { planRun } from "../../engine/budget.ts";
import type { OracleRun, Overview } from "../../engine/oracle-run.ts";
import { completed } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Subject } from "../../engine/subject.ts";
import { type Task, throttled } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { type Reply, replyFor } from "../shared/query.ts";

const MOST_DRAWN = 3000;
const MOST_DRAWN_EDGES = 700;
/** About how many vertices the self-check asks about. */
const TYPICAL_CHECK = 700;
/** The check would ask about most of a graph this small, so the page asks about all of it. */
const ALWAYS_WHOLE = 1000;
/** The page asks its own queries only if they take this many times less than it could afford. */
const HASTE = 4;
/** A shorter build is over before it could be watched. */
const WATCHED_FROM_MS = 100;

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
  certificate?: Certificate | undefined;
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

/** The paper's build spends its planned probes evenly, so its progress tells how many are gone. */
function whileBuilding({ graph, overview }: Subject, { oracle }: Question, share: number): Recovery {
  const { parameters, isCutShort } = planRun(graph, overview.isImplicit, oracle);
  const { k, sampleSize } = parameters;
  const buildProbes = Math.round(share * parameters.buildProbes);
  return {
    overview: { ...overview, k, parameters, buildProbes, isCutShort, plannedQueries: undefined },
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
  return { ...checked, certificate: await oracleRun.certificate(task) };
}
