import { range } from "d3-array";
import { accuracy, Graph, Oracle } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { listsOf, ringHost } from "../ring-host.ts";
import { classesFor, play } from "./game.ts";

export interface Moves {
  picks: number[];
  greedy: boolean;
}

export interface MatchQuestion extends Question {
  board: "ring" | "expander";
  /** To plant, and to run the oracle on. */
  moves: Moves | undefined;
}

export interface Run {
  picks: number[];
  colors: number[];
  /** Under the best renaming. */
  answers: number[];
  /** The fewest edges that planting left to a vertex. */
  leastDegree: number;
}

export interface Match {
  board: MatchQuestion["board"];
  /** The host's. */
  lists: number[][];
  /** λ/d, with the host's measured λ. */
  ratio: number;
  run?: Run;
}

async function runOn(host: Graph, colors: number[], seed: number, task: Task): Promise<Omit<Run, "picks">> {
  const progress = await task.stage("Running the oracle");
  const graph = Graph.plant(host, colors);
  let oracle: Oracle | undefined;
  try {
    oracle = Oracle.build(graph, { k: 3, seed, method: "fast", ...progress });
    const vertices = range(graph.vertexCount);
    const answers = vertices.map(oracle.color, oracle);
    const { matching } = accuracy(colors, answers);
    const leastDegree = Math.min(...vertices.map((vertex) => graph.degree(vertex)));
    return { colors, answers: answers.map((answer) => matching[answer] ?? answer), leastDegree };
  } finally {
    oracle?.free();
    graph.free();
  }
}

export async function opponent(
  { board, moves, oracle: { seed } }: MatchQuestion,
  task: Task,
): Promise<Match> {
  const host = ringHost(seed, board === "ring" ? 0 : 1);
  try {
    const lists = listsOf(host);
    const anyPlanting = Graph.plant(
      host,
      range(lists.length).map((vertex) => vertex % 3),
    );
    const match = { board, lists, ratio: anyPlanting.hostLambda() / host.degree(0) };
    anyPlanting.free();
    const game = moves && play(lists, moves.picks, moves.greedy).turns.at(-1);
    if (!game) return match;
    return {
      ...match,
      run: { picks: game.picks, ...(await runOn(host, classesFor(game, seed), seed, task)) },
    };
  } finally {
    host.free();
  }
}
