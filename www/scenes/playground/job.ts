import { mean } from "d3-array";
import { accuracy, type Certificate, type Check } from "planted-coloring";
import { clamp } from "../../draw/motion.ts";
import type { OracleRun } from "../../engine/oracle-run.ts";
import { completed } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Subject } from "../../engine/subject.ts";
import { type Task, throttled } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { type Query, query } from "../shared/query.ts";
import { type Build, buildOf } from "../shared/sample.ts";

/** Every vertex of a graph up to the second size is drawn, and of a larger one as many as are quick to ask. */
const [FEWEST_DRAWN, MOST_DRAWN] = [200, 1200];
/** More would blur into one grey. */
const DRAWN_EDGES = 700;
/** Where more list entries of each vertex would be needed to find those edges, none are drawn. */
const MOST_SEARCHED_ENTRIES = 200;
const DRAWN_WALKS = 10;
/** Quicker answers come together with the build, so that the picture does not fall back for them. */
const ANSWERS_AWAITED_MS = 600;
/** Of a pair's walks so many times √n are compared, which gives its square in meetings, but no more than the second. */
const [COMPARED_ROOTS, MOST_COMPARED] = [2.5, 200_000];
/** Up to so many of them are all drawn. */
const MOST_DRAWN_OF_A_PAIR = 90;
const MOST_DRAWN_MEETINGS = 60;
/** Up to this size, measuring λ adds little to a run. */
const MOST_MEASURED_EDGES = 3e5;

export interface Answers {
  /** For each vertex, the color in which its answer is drawn. */
  colors: number[];
  /** The indices of the wrong ones. Missing without a hidden coloring. */
  wrong: number[] | undefined;
  meanProbes: number;
}

export interface Run extends Build {
  /** Those on show: the sample, and random others. */
  vertices: number[];
  /** Only a file names its vertices. */
  vertexNames: string[] | undefined;
  /** Some of the edges among them, as indices. */
  edges: [number, number][];
  /** The first few walks of each member of the sample. */
  walks: number[][][];
  /** The vertex that is asked about until the visitor picks one. */
  selected: number;
  answers?: Answers;
  check?: Check;
  certificate?: Certificate | undefined;
  /** The measured λ/d of a generated host. */
  hostRatio?: number | undefined;
}

function edgesAmong(subject: Subject, vertices: number[]): [number, number][] {
  const entries = Math.ceil((2 * DRAWN_EDGES * subject.overview.n) / vertices.length ** 2);
  if (entries > MOST_SEARCHED_ENTRIES) return [];
  const indices = new Map(vertices.map((vertex, index) => [vertex, index]));
  return vertices.flatMap((vertex, from) =>
    // A list may be in the order of the ids, so its places are drawn at random.
    drawVertices(subject.graph.degree(vertex), entries, vertex)
      .map((place): [number, number] => [from, indices.get(subject.graph.neighbor(vertex, place)) ?? -1])
      .filter(([, to]) => to > from),
  );
}

async function hostRatioOf(subject: Subject, task: Task): Promise<number | undefined> {
  const { report, source, isImplicit, m } = subject.overview;
  if (!report || source || isImplicit || m > MOST_MEASURED_EDGES) return undefined;
  return (await subject.hostLambda(task)) / report.d;
}

function scored(run: Run, oracleRun: OracleRun): Run {
  const { overview, subject } = oracleRun;
  const given = run.vertices.map((vertex) => oracleRun.answer(vertex));
  const own = given.map(({ color }) => color);
  const truth = overview.hasTruth
    ? run.vertices.map((vertex) => subject.graph.plantedColor(vertex) ?? 0)
    : undefined;
  const palette = truth ? completed(accuracy(truth, own).matching, overview.k) : run.palette;
  const colors = own.map((color) => palette[color] ?? 0);
  const wrong = truth?.flatMap((color, index) => (color === colors[index] ? [] : index));
  // `fast` has its sample's answers from the build, and those would flatter the mean.
  const meanProbes = mean(given, (answer) => oracleRun.costOf(answer) || undefined) ?? 0;
  return { ...run, palette, answers: { colors, wrong, meanProbes } };
}

export async function playground(question: Question, task: Task, bench: Workbench): Promise<Run> {
  const oracleRun = await bench.oracleRun(question, task);
  const { oracle, overview, subject } = oracleRun;
  const { n, parameters } = overview;
  const build = buildOf(oracleRun);
  const size = n <= MOST_DRAWN ? n : clamp(oracleRun.affordableQueries() >> 2, FEWEST_DRAWN, MOST_DRAWN);
  const selected = subject.select(undefined);
  const others = drawVertices(n, size, question.oracle.seed);
  // In the order of their ids, a simulation answers them soonest.
  const vertices = [...new Set([...build.sample, selected, ...others])]
    .slice(0, Math.max(size, build.sample.length + 1))
    .sort((a, b) => a - b);
  const built: Run = {
    ...build,
    vertices,
    vertexNames: subject.names(vertices),
    edges: edgesAmong(subject, vertices),
    walks: build.sample.map((vertex) =>
      oracle.traceWalks(vertex, {
        walks: Math.min(DRAWN_WALKS, parameters.walks),
        walkLength: parameters.walkLength,
      }),
    ),
    selected,
  };
  const showBuild = throttled(() => task.partial(built), ANSWERS_AWAITED_MS);
  await task.map("Answering queries", vertices, (vertex) => oracleRun.answer(vertex), showBuild);

  const run = scored(built, oracleRun);
  task.partial(run);
  const check = await oracleRun.check(task);
  return {
    ...run,
    check,
    certificate: check.verdict === "failed" ? undefined : await oracleRun.certificate(task),
    hostRatio: await hostRatioOf(subject, task),
  };
}

export interface InspectionQuestion extends Question {
  pair: [number, number];
}

/** The walks behind one query, and behind the distance of one pair. */
export interface Inspection {
  query: Query & { walks: number[][] };
  pair: {
    vertices: [number, number];
    walks: [number[][], number[][]];
    /** By what share all their walks meet more often than chance. Only for plain walks of one length. */
    excess: number | undefined;
    /** Where the first few walks meet. */
    places: number[];
  };
}

/** Algorithm 2's estimate, without the factors that turn it into a dot product. */
function excessOf(
  { oracle, subject: { graph }, overview }: OracleRun,
  u: number,
  v: number,
): number | undefined {
  const { method, k, walkLength, filterDegree } = overview.parameters;
  if (method !== "paper" || filterDegree > 0) return undefined;
  const chance = Math.sqrt(graph.degree(u) * graph.degree(v)) / (2 * overview.m);
  return oracle.dotProduct(u, v) / (k - 1) ** (2 * walkLength) / chance || undefined;
}

export async function inspect(
  question: InspectionQuestion,
  task: Task,
  bench: Workbench,
): Promise<Inspection> {
  const oracleRun = await bench.oracleRun(question, task);
  const { oracle, overview } = oracleRun;
  const { walks, walkLength, queryWalks, queryLength } = overview.parameters;
  const asked = await query(question, task, bench);
  const [u, v] = question.pair;
  const compared = Math.min(walks, MOST_COMPARED, Math.ceil(COMPARED_ROOTS * Math.sqrt(overview.n)));
  const endsOf = (start: number): Float64Array => oracle.traceEnds(start, { walks: compared, walkLength });
  const arrivals = new Set(endsOf(u));
  const shared = endsOf(v).filter((end) => arrivals.has(end));
  const drawn = { walks: Math.min(compared, MOST_DRAWN_OF_A_PAIR), walkLength };
  return {
    query: {
      ...asked,
      walks: oracle.traceWalks(asked.vertex, {
        walks: Math.min(DRAWN_WALKS, queryWalks),
        walkLength: queryLength,
      }),
    },
    pair: {
      vertices: [u, v],
      walks: [oracle.traceWalks(u, drawn), oracle.traceWalks(v, drawn)],
      excess: excessOf(oracleRun, u, v),
      places: [...new Set(shared)].slice(0, MOST_DRAWN_MEETINGS),
    },
  };
}
