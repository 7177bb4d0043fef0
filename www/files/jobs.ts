/** What the engine does for a user's own graph. */
import { Graph, type SourceReport, Spectrum } from "planted-coloring";
import type { Question } from "../engine/protocol.ts";
import type { Subject } from "../engine/subject.ts";
import type { Task } from "../engine/task.ts";
import type { Workbench } from "../engine/workbench.ts";
import { drawVertices, hash } from "../support/hash.ts";
import { fewestColors } from "./fewest-colors.ts";

const MOST_DRAWN_VERTICES = 1000;
/** Of the proper edges, and of the conflicts. */
const MOST_DRAWN_EDGES = 1000;
const MOST_READ_NEIGHBORS = 2000;

export async function maxFileBytes(_: Question): Promise<number> {
  return Graph.maxFileBytes;
}

export async function source(
  question: Question,
  task: Task,
  bench: Workbench,
): Promise<SourceReport | undefined> {
  return (await bench.subject(question, task)).overview.source;
}

interface Classical {
  colors: Uint8Array;
  conflicts: number;
  fewestColors: number;
  seconds: number;
}

/** It computes a spectrum of its own, so that the time is the whole cost. */
export function classicalColoring(subject: Subject, k: number, task: Task): Promise<Classical> {
  return subject.once(`classical ${k}`, async () => {
    const progress = await task.stage("Coloring the whole graph");
    const start = performance.now();
    const half = (from: number) => ({
      onProgress: (share: number) => progress.onProgress?.(from + share / 2),
    });
    const spectrum = Spectrum.compute(subject.graph, { k, ...half(0) });
    try {
      const colors = spectrum.coloring(half(0.5));
      const seconds = (performance.now() - start) / 1000;
      return { colors, conflicts: spectrum.conflicts(), fewestColors: fewestColors(spectrum), seconds };
    } finally {
      spectrum.free();
    }
  });
}

/** Two places in {@link WholeColoring.drawn}. */
export type Edge = [number, number];

export interface WholeColoring {
  n: number;
  m: number;
  k: number;
  conflicts: number;
  /** A lower bound from the eigenvalues, for a graph with edges. */
  fewestColors: number;
  seconds: number;
  sizes: number[];
  /** The colors of the vertices that are drawn, in ascending order. */
  drawn: number[];
  /** Samples of the edges among those vertices. */
  properEdges: Edge[];
  conflictEdges: Edge[];
}

function thinned(edges: Edge[]): Edge[] {
  return edges.filter((_, index) => hash(index, 0) * edges.length < MOST_DRAWN_EDGES);
}

export async function wholeColoring(
  question: Question,
  task: Task,
  bench: Workbench,
): Promise<WholeColoring> {
  const subject = await bench.subject(question, task);
  const [{ n, m }, { k }] = [subject.overview, question.oracle];
  const { colors, ...outcome } = await classicalColoring(subject, k, task);
  const sizes = new Array<number>(k).fill(0);
  for (const color of colors) sizes[color] = (sizes[color] ?? 0) + 1;

  const colorOf = (vertex: number): number => colors[vertex] ?? 0;
  const vertices = drawVertices(n, MOST_DRAWN_VERTICES, 0).sort((a, b) => colorOf(a) - colorOf(b));
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const edgesFrom = ([vertex, from]: [number, number]): Edge[] =>
    subject
      .neighbors(vertex, MOST_READ_NEIGHBORS)
      .map((end): Edge => [from, places.get(end) ?? -1])
      .filter(([, to]) => to > from);
  const edges = (await task.map("Drawing the coloring", [...places], edgesFrom)).flat();
  const drawn = vertices.map(colorOf);
  const isConflict = ([from, to]: Edge): boolean => drawn[from] === drawn[to];
  const [properEdges, conflictEdges] = [
    thinned(edges.filter((edge) => !isConflict(edge))),
    thinned(edges.filter(isConflict)),
  ];
  return { n, m, k, ...outcome, sizes, drawn, properEdges, conflictEdges };
}

export async function wholeColoringCsv(
  question: Question,
  task: Task,
  bench: Workbench,
): Promise<Uint8Array> {
  const subject = await bench.subject(question, task);
  return subject.graph.writeColoring((await classicalColoring(subject, question.oracle.k, task)).colors);
}
