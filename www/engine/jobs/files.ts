import { Graph, maxRequestBytes, type SourceReport } from "planted-coloring";
import { amount, plural } from "../../support/format.ts";
import type { Question } from "../protocol.ts";
import type { GraphOverview } from "../subject.ts";
import { inapplicable, type Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";

const MOST_WRITTEN_EDGES = 2e7;

/** A file is held four times on its way out: by the library, the engine, the page and the download. */
export const bytesToSave = (lines: number, lineLength: number): number =>
  Math.min(4 * lines * lineLength, maxRequestBytes());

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

export async function findVertex(
  question: Question & { name: string },
  task: Task,
  bench: Workbench,
): Promise<number | undefined> {
  return (await bench.subject(question, task)).graph.findVertex(question.name);
}

/** A file that the page saves, and what to say of it. */
export interface Saved {
  bytes: Uint8Array;
  /** The part of its name that tells a graph which lost edges from the user's own. */
  suffix: string;
  note: string;
}

/** Whatever is saved of a graph after "Plant a coloring in it" says that this is no longer the user's. */
export function saved(bytes: Uint8Array, { deletedFromFile: deleted }: GraphOverview, note = ""): Saved {
  if (deleted === undefined) return { bytes, suffix: "", note };
  const warning = `This is for your graph after planting, which deleted ${plural(deleted, "edge")} of your file.`;
  return { bytes, suffix: `-after-deleting-${deleted}-edges`, note: `${warning} ${note}`.trim() };
}

export async function graphFile(
  question: Question & { format: Parameters<Graph["write"]>[0] },
  task: Task,
  bench: Workbench,
): Promise<Saved> {
  const { graph, overview } = await bench.subject(question, task);
  if (overview.m > MOST_WRITTEN_EDGES) {
    throw inapplicable(
      `The page writes up to ${amount(MOST_WRITTEN_EDGES)} edges, and this graph has ${amount(overview.m)}.`,
    );
  }
  task.requireMemory(bytesToSave(overview.m, 2 * String(overview.n).length + 4));
  await task.stage("Writing the graph");
  return saved(graph.write(question.format), overview);
}
