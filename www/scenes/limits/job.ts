import { range } from "d3-array";
import { Spectrum } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { shareRight } from "../../engine/trial.ts";
import type { Workbench } from "../../engine/workbench.ts";

export interface CellQuestion extends Question {
  isClassical: boolean;
}

/** One run, scored on every vertex. */
export interface Cell {
  accuracy: number;
  /** The probes up to the first answer, over those of reading every list. */
  cost: number;
  isSimulated: boolean;
}

export async function limits(question: CellQuestion, task: Task, bench: Workbench): Promise<Cell> {
  const { graph, overview } = await bench.subject(question, task);
  const vertices = range(overview.n);
  if (question.isClassical) {
    const spectrum = Spectrum.compute(graph, {
      k: question.oracle.k,
      ...(await task.stage("Reading the graph")),
    });
    try {
      return { accuracy: shareRight(graph, vertices, spectrum.coloring()), cost: 1, isSimulated: false };
    } finally {
      spectrum.free();
    }
  }
  const oracleRun = await bench.oracleRun(question, task);
  const answers = await task.map("Answering queries", vertices, (vertex) => oracleRun.answer(vertex));
  const { buildProbes, parameters } = oracleRun.overview;
  const queryProbes = answers.reduce((sum, answer) => sum + oracleRun.costOf(answer), 0) / answers.length;
  return {
    accuracy: shareRight(
      graph,
      vertices,
      answers.map(({ color }) => color),
    ),
    cost: (buildProbes + queryProbes) / (2 * overview.m),
    isSimulated: parameters.simulate,
  };
}
