/** Classes to draw the vertices in, found without building an oracle. No walk ever sees them. */
import { range } from "d3-array";
import type { Obstacle, ShownGraph } from "./stand-in.ts";
import type { GraphOverview, Subject } from "./subject.ts";
import type { Task } from "./task.ts";

/** The graph and the classes on show, and where both come from. */
export interface Backdrop {
  overview: GraphOverview;
  obstacle: Obstacle | undefined;
  /** A file gets the classical algorithm's classes, and a graph without a planting gets arbitrary ones. */
  origin: "planted" | "classical" | "arbitrary";
  sizes: number[];
}

export interface Classes {
  backdrop: Backdrop;
  colorOf(vertex: number): number;
}

export function obstacleToClasses(subject: Subject, k: number): Obstacle | undefined {
  return !subject.overview.report && subject.obstacleToSpectrum(k) ? "tooLarge" : undefined;
}

export async function classesOf({ subject, obstacle }: ShownGraph, k: number, task: Task): Promise<Classes> {
  const { graph, overview } = subject;
  const { n, report, hasTruth } = overview;
  const classes = (origin: Backdrop["origin"], sizes: number[], colorOf: Classes["colorOf"]): Classes => ({
    backdrop: { overview, obstacle, origin, sizes },
    colorOf,
  });
  if (report && hasTruth)
    return classes("planted", report.classSizes, (vertex) => graph.plantedColor(vertex) ?? 0);
  if (report) {
    const sizes = range(k).map((color) => Math.ceil((n - color) / k));
    return classes("arbitrary", sizes, (vertex) => vertex % k);
  }

  const spectrum = await subject.spectrum(k, task);
  const colors = spectrum.coloring(await task.stage("Coloring the whole graph"));
  const sizes = range(k).map(() => 0);
  for (const color of colors) sizes[color] = (sizes[color] ?? 0) + 1;
  return classes("classical", sizes, (vertex) => colors[vertex] ?? 0);
}
