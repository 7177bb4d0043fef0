import type { BadSet, Check } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const MOST_VERTICES = 150;
/** A sample would often miss them all. */
const ADDED_BAD_VERTICES = 10;

/** Distances are in units of k/n. */
export interface Distances {
  overview: Overview;
  /** The representatives, random vertices, and then a few bad ones. */
  vertices: number[];
  /** How many come before those that were added for being bad. */
  sampled: number;
  /** The color in which each representative is drawn. */
  anchors: number[];
  /** The hidden colors, or the oracle's answers where there are none. */
  colors: number[];
  /** Between each two vertices, row by row. */
  estimated: number[];
  exact?: number[];
  /** Why there are no exact distances. */
  obstacle: string | undefined;
  bad?: BadSet;
  check?: Check;
}

export async function distances(question: Question, task: Task, bench: Workbench): Promise<Distances> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject, unit } = inquiry;
  const { k, n } = overview;
  const representatives = oracle.representatives.slice(0, k);
  // A distance takes several times the walks of a color.
  const size = Math.min(MOST_VERTICES, Math.max(8 * k, 40, Math.floor(inquiry.affordableQueries() / 10)));
  const others = drawVertices(n, size, question.oracle.seed).filter(
    (vertex) => !representatives.includes(vertex),
  );
  const sampled = [...representatives, ...others].slice(0, size);

  const obstacle = subject.obstacleToSpectrum(k);
  const spectrum = obstacle ? undefined : await subject.spectrum(k, task);
  const findBad = async (): Promise<BadSet | undefined> =>
    spectrum?.badSet(await task.stage("Finding the bad vertices"));
  const bad = overview.hasTruth && !overview.isImplicit ? await subject.once("bad set", findBad) : undefined;
  const vertices = [...new Set([...sampled, ...(bad?.vertices.slice(0, ADDED_BAD_VERTICES) ?? [])])];

  const estimated = oracle.distances(vertices, await task.stage("Estimating distances"));
  const colorOf = (vertex: number): number =>
    subject.graph.plantedColor(vertex) ?? inquiry.drawnColor(vertex);
  const result: Distances = {
    overview,
    vertices,
    sampled: new Set(sampled).size,
    anchors: inquiry.palette.slice(0, representatives.length),
    colors: await task.map("Answering queries", vertices, colorOf),
    estimated: Array.from(estimated, (distance) => distance / unit),
    exact: spectrum && vertices.flatMap((u) => vertices.map((v) => spectrum.distance(u, v) / unit)),
    obstacle,
    bad,
  };
  task.partial(result);
  return { ...result, check: await inquiry.check(task) };
}
