import { range } from "d3-array";
import { Oracle } from "planted-coloring";
import { type Backdrop, classesOf } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onSpecimen, type Specimen } from "../../engine/stand-in.ts";
import type { Task } from "../../engine/task.ts";
import { startOfWalks } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { type Designs, designFilters } from "./designs.ts";
import { type Fading, fadingFrom } from "./fading.ts";

/** Those that the setting `t` can name. */
const LENGTHS = range(1, 11);
const DRAWN_VERTICES = 1000;

export interface FilterQuestion extends Question {
  isDeep?: boolean;
}

export interface Length extends Fading {
  t: number;
  /** The walks from each vertex that `paper` would plan at this length. */
  walks: number;
}

export interface Filtering {
  backdrop: Backdrop;
  start: { name: string; color: number };
  /** Of the drawn vertices, which are sorted by class. */
  colors: number[];
  lengths: Length[];
  deep: Designs | undefined;
}

export function filter(question: FilterQuestion, task: Task, bench: Workbench): Promise<Filtering> {
  return onSpecimen(
    question,
    task,
    bench,
    (subject) => (subject.obstacleToSpectrum(question.oracle.k) ? "tooLarge" : undefined),
    (specimen) => examine(question, specimen, task),
  );
}

async function examine(
  { oracle, u, isDeep }: FilterQuestion,
  specimen: Specimen,
  task: Task,
): Promise<Filtering> {
  const { subject, obstacle } = specimen;
  const { graph, overview } = subject;
  const { k, seed, filterWindow } = oracle;
  // A given λ is that of the chosen graph, and says nothing of a stand-in.
  const options = {
    k,
    seed,
    filterWindow,
    lambda: obstacle ? undefined : oracle.lambda,
    method: "paper",
  } as const;
  const start = startOfWalks(subject, u);

  const classes = await classesOf(specimen, k, task);
  const { backdrop, colorOf } = classes;
  const drawn = drawVertices(overview.n, DRAWN_VERTICES, 0)
    .filter((vertex) => graph.degree(vertex) > 0)
    .sort((a, b) => colorOf(a) - colorOf(b));
  const fading = fadingFrom(start, subject, await subject.spectrum(k, task), classes, drawn);
  const lengths = await task.map("Following every walk", LENGTHS, (t) => ({
    t,
    ...fading(t),
    walks: Oracle.plan(graph, { ...options, walkLength: t }).walks,
  }));
  return {
    backdrop,
    start: { name: graph.vertexName(start), color: colorOf(start) },
    colors: drawn.map(colorOf),
    lengths,
    deep: isDeep ? await designFilters(subject, options, LENGTHS, task) : undefined,
  };
}
