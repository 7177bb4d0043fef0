import { range } from "d3-array";

import { amount } from "../support/format.ts";
import type { Question } from "./protocol.ts";

import { inapplicable, type Task } from "./task.ts";
import type { Workbench } from "./workbench.ts";

const MOST_COLORED = 2e6;
const MOST_WRITTEN_EDGES = 2e7;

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
    await task.stage("Writing the graph");
    return graph.write(format);
  };
}

export const dimacs = writer("dimacs");
export const edgeList = writer("edgeList");

/** The oracle's answer for every vertex, numbered as the page's colors are lettered. */
export async function coloringCsv(question: Question, task: Task, bench: Workbench): Promise<Uint8Array> {
  const { graph, overview } = await bench.subject(question, task);
  if (overview.n > MOST_COLORED) {
    throw inapplicable(
      `The page colors up to ${amount(MOST_COLORED)} vertices, and this graph has ${amount(overview.n)}.`,
    );
  }
  const inquiry = await bench.inquiry(question, task);
  const colors = await task.map("Coloring every vertex", range(overview.n), (vertex) =>
    inquiry.drawnColor(vertex),
  );
  return graph.writeColoring(Uint8Array.from(colors));
}
