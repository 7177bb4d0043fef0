/** The oracle's answer for one vertex. */
import type { OracleRun } from "../../engine/oracle-run.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";

export interface Reply {
  /** The oracle's own number for the color. */
  color: number;
  /** To each of the oracle's colors, in units of k/n. Only their differences are precise. */
  distances: number[];
  probes: number;
}

export function replyFor(oracleRun: OracleRun, vertex: number): Reply {
  const answer = oracleRun.answer(vertex);
  return {
    color: answer.color,
    distances: answer.distances.map((distance) => distance / oracleRun.unit),
    probes: oracleRun.costOf(answer),
  };
}

export interface Query extends Reply {
  vertex: number;
  name: string;
  truth: number | undefined;
}

/** The vertex `u`, which need not be among those drawn. */
export async function query(question: Question, task: Task, bench: Workbench): Promise<Query> {
  const oracleRun = await bench.oracleRun(question, task);
  const { subject } = oracleRun;
  const vertex = subject.select(question.u);
  return {
    vertex,
    name: subject.graph.vertexName(vertex),
    truth: subject.graph.plantedColor(vertex),
    ...replyFor(oracleRun, vertex),
  };
}
