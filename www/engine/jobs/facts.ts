import { range } from "d3-array";
import { conflicts, type Diagnosis } from "planted-coloring";
import { MOST_EDGES_FOR_LAMBDA } from "../certificate.ts";
import type { OracleRun } from "../oracle-run.ts";
import type { Question } from "../protocol.ts";
import type { GraphOverview } from "../subject.ts";
import { Cancelled, type Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";
import { classicalColoring } from "./classical.ts";

/** The edges with one color at both ends. */
export interface Conflicts {
  conflicts: number;
  edges: number;
  isSampled?: boolean;
}

/** How the graph stands to the model. A generated one has a regular host, and a file gets a diagnosis. */
export interface Facts {
  overview: GraphOverview;
  hostLambda?: number;
  diagnosis?: Diagnosis;
  oracle?: Conflicts | undefined;
  classical?: Conflicts | undefined;
}

export async function facts(question: Question, task: Task, bench: Workbench): Promise<Facts> {
  const subject = await bench.subject(question, task);
  const { graph, overview } = subject;
  const { k } = question.oracle;
  if (!overview.source) {
    if (overview.isImplicit || overview.m > MOST_EDGES_FOR_LAMBDA) return { overview };
    return { overview, hostLambda: await subject.hostLambda(task) };
  }

  task.partial({ overview });
  const diagnosis = await subject.once(`diagnosis ${k}`, async () =>
    graph.diagnose({ k, ...(await task.stage("Examining the graph")) }),
  );
  task.partial({ overview, diagnosis });
  const classical = await unlessRefused(async () => ({
    conflicts: (await classicalColoring(subject, k, task)).conflicts,
    edges: overview.m,
  }));
  task.partial({ overview, diagnosis, classical });
  const oracle = await unlessRefused(async () =>
    oracleConflicts(await bench.oracleRun(question, task), task),
  );
  return { overview, diagnosis, classical, oracle };
}

/** The scene shows why a method cannot run, and the other facts still stand. */
async function unlessRefused(work: () => Promise<Conflicts>): Promise<Conflicts | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return undefined;
  }
}

async function oracleConflicts(oracleRun: OracleRun, task: Task): Promise<Conflicts> {
  const { n, m } = oracleRun.overview;
  if (n > oracleRun.affordableQueries()) {
    const { conflictRate, sampledEdges } = await oracleRun.check(task);
    return { conflicts: Math.round(conflictRate * sampledEdges), edges: sampledEdges, isSampled: true };
  }
  const colors = await task.map("Answering queries", range(n), (vertex) => oracleRun.answer(vertex).color);
  return { conflicts: conflicts(oracleRun.subject.graph, colors), edges: m };
}
