import { Graph } from "planted-coloring";
import { isRunInFull } from "../budget.ts";
import { USUAL_BYTES } from "../memory.ts";
import type { Question } from "../protocol.ts";
import type { Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";

/** Enough vertices for any number of colors. */
const MINIATURE = 200;

/** A plan goes by the size of a graph alone, so this stands for one that need not be generated. */
function ofSize(vertexCount: number, edgeCount: number): Graph {
  return Graph.fromQueries({ vertexCount, edgeCount, degree: () => 0, neighbor: () => 0 });
}

async function canRun(question: Question, task: Task, bench: Workbench): Promise<boolean> {
  const { graph: spec, oracle } = question;
  const isImplicit = "storage" in spec && spec.storage === "implicit";
  let graph: Graph;
  if ("fileId" in spec) {
    const { n, m } = (await bench.subject(question, task)).overview;
    graph = ofSize(n, m);
  } else {
    const { host = "random", n, d, k } = spec;
    const nearest = isImplicit ? { n, d } : Graph.nearestSize({ host, n, d });
    const isOff = (host === "random" || host === "ring") && (nearest.n !== n || nearest.d !== d);
    // A plan checks only the size. A miniature throws for the other options as the graph itself would.
    Graph.generate({
      ...spec,
      host: "random",
      storage: "memory",
      n: Math.min(n, MINIATURE),
      d: Math.min(2, n - 1),
    }).free();
    if (isOff || Graph.plan({ ...spec, ...nearest }).bytes > USUAL_BYTES) return false;
    graph = ofSize(nearest.n, Math.round((nearest.n * nearest.d * (k - 1)) / (2 * k)));
  }
  const isRunnable = isRunInFull(graph, isImplicit, oracle);
  graph.free();
  return isRunnable;
}

/** The index of the first of the `candidates` that the page would run in full, without asking for memory. */
export async function firstRunnable(
  { candidates }: Question & { candidates: Question[] },
  task: Task,
  bench: Workbench,
): Promise<number> {
  for (const [index, candidate] of candidates.entries())
    if (await canRun(candidate, task, bench).catch(() => false)) return index;
  return candidates.length - 1;
}
