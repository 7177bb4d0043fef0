/** The classical algorithm, which reads the whole graph. */
import { Spectrum } from "planted-coloring";
import { fields } from "../../model/fields.ts";
import { plural } from "../../support/format.ts";
import { drawVertices, hash } from "../../support/hash.ts";
import type { Question } from "../protocol.ts";
import type { Subject } from "../subject.ts";
import type { Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";
import { fewestColors } from "./fewest-colors.ts";
import { type Saved, saved } from "./files.ts";

const MOST_DRAWN_VERTICES = 1000;
/** Of the proper edges, and of the conflicts. */
const MOST_DRAWN_EDGES = 1000;
const MOST_READ_NEIGHBORS = 2000;

interface Classical {
  colors: Uint8Array;
  conflicts: number;
  fewestColors: number;
  seconds: number;
}

/** It computes a spectrum of its own, so that the time is the whole cost. */
export function classicalColoring(subject: Subject, k: number, task: Task): Promise<Classical> {
  return subject.once(`classical ${k}`, async () => {
    const progress = await task.stage(`Coloring with ${k} colors`);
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
  deletedFromFile: number | undefined;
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

export async function classical(question: Question, task: Task, bench: Workbench): Promise<WholeColoring> {
  const subject = await bench.subject(question, task);
  const [{ n, m, deletedFromFile }, { k }] = [subject.overview, question.oracle];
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
  return { n, m, deletedFromFile, k, ...outcome, sizes, drawn, properEdges, conflictEdges };
}

export async function classicalCsv(question: Question, task: Task, bench: Workbench): Promise<Saved> {
  const subject = await bench.subject(question, task);
  const { colors, conflicts } = await classicalColoring(subject, question.oracle.k, task);
  return saved(
    subject.graph.writeColoring(colors),
    subject.overview,
    `It has ${plural(conflicts, "conflict")}.`,
  );
}

/**
 * The fewest colors with which the search leaves no conflict, or undefined if the most will not do. A number that
 * fails costs seconds, so it doubles its stride until one succeeds, and then halves the gap.
 */
export async function fewestFound(
  question: Question,
  task: Task,
  bench: Workbench,
): Promise<number | undefined> {
  const subject = await bench.subject(question, task);
  const isAllowed = (k: number): boolean => fields.k.read(String(k)) !== undefined && k <= subject.overview.n;
  let [failed, found, stride] = [1, Number.POSITIVE_INFINITY, 1];
  for (let k = question.oracle.k; found - failed > 1; ) {
    const { conflicts, fewestColors } = await classicalColoring(subject, k, task);
    if (conflicts === 0) found = k;
    failed = Math.max(failed, fewestColors - 1, conflicts > 0 ? k : 0);
    if (found < Number.POSITIVE_INFINITY) k = (failed + found) >> 1;
    else if (!isAllowed(failed + 1)) return undefined;
    else k = failed + (isAllowed(failed + stride) ? stride : 1);
    stride = isAllowed(k + 2 * stride) ? 2 * stride : stride;
  }
  return found;
}
