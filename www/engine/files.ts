import { amount } from "../support/format.ts";
import { LIBRARY_LIMIT } from "./memory.ts";
import type { Question } from "./protocol.ts";

import { inapplicable, type Task } from "./task.ts";
import type { Workbench } from "./workbench.ts";

const MOST_WRITTEN_EDGES = 2e7;

/** A file is held four times on its way out: by the library, the engine, the page and the download. */
export const bytesToSave = (lines: number, lineLength: number): number =>
  Math.min(4 * lines * lineLength, LIBRARY_LIMIT);

export async function findVertex(
  question: Question,
  task: Task,
  bench: Workbench,
): Promise<number | undefined> {
  return (await bench.subject(question, task)).graph.findVertex(question.name ?? "");
}

function writer(format: "dimacs" | "edgeList") {
  return async (question: Question, task: Task, bench: Workbench): Promise<Uint8Array> => {
    const { graph, overview } = await bench.subject(question, task);
    if (overview.m > MOST_WRITTEN_EDGES) {
      throw inapplicable(
        `The page writes up to ${amount(MOST_WRITTEN_EDGES)} edges, and this graph has ${amount(overview.m)}.`,
      );
    }
    task.requireMemory(bytesToSave(overview.m, 2 * String(overview.n).length + 4));
    await task.stage("Writing the graph");
    return graph.write(format);
  };
}

export const dimacs = writer("dimacs");
export const edgeList = writer("edgeList");
