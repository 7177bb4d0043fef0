import type { BadSet, Check } from "planted-coloring";
import { drawVertices } from "../../support/hash.ts";
import type { Overview } from "../inquiry.ts";
import type { Question } from "../protocol.ts";
import type { Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";

const MOST_VERTICES = 150;

/** Distances are in units of k/n. */
export interface Distances {
  overview: Overview;
  /** The representatives, and then random vertices. */
  vertices: number[];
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
  const vertices = [...representatives, ...others].slice(0, size);

  const estimated = oracle.distances(vertices, await task.stage("Estimating distances"));
  const colorOf = (vertex: number): number =>
    subject.graph.plantedColor(vertex) ?? inquiry.drawnColor(vertex);
  const result: Distances = {
    overview,
    vertices,
    anchors: inquiry.palette.slice(0, representatives.length),
    colors: await task.map("Answering queries", vertices, colorOf),
    estimated: Array.from(estimated, (distance) => distance / unit),
    obstacle: subject.obstacleToSpectrum(k),
  };
  if (!result.obstacle) {
    const spectrum = await subject.spectrum(k, task);
    result.exact = vertices.flatMap((u) => vertices.map((v) => spectrum.distance(u, v) / unit));
    if (overview.hasTruth && !overview.isImplicit) {
      result.bad = await subject.once("bad set", async () =>
        spectrum.badSet(await task.stage("Finding the bad vertices")),
      );
    }
  }
  task.partial(result);
  return { ...result, check: await inquiry.check(task) };
}
