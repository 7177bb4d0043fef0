import { range } from "d3-array";
import { accuracy, Graph, Oracle } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import { listsOf } from "../shared/exact-steps.ts";
import { ringHost } from "../shared/ring-host.ts";
import { classesFor, type Game, play } from "./game.ts";

export interface MatchQuestion extends Question {
  board: "ring" | "expander";
  picks: number[];
  greedy: boolean;
}

export interface Run {
  picks: number[];
  colors: number[];
  /** Under the best renaming. */
  answers: number[];
  /** The fewest edges that planting left to a vertex. */
  leastDegree: number;
  /** The edges with one answer at both ends. */
  clashes: [number, number][];
}

export interface Match {
  board: MatchQuestion["board"];
  /** The host's. */
  lists: number[][];
  /** λ/d, with the host's measured λ. */
  ratio: number;
  run?: Run;
  /** A run without any pick, to tell the host’s part in a failure from that of the picks. */
  control?: Run;
}

async function runOn(host: Graph, game: Game, seed: number, task: Task): Promise<Run> {
  const colors = classesFor(game, seed);
  const progress = await task.stage("Running the oracle");
  const graph = Graph.plant(host, colors);
  let oracle: Oracle | undefined;
  try {
    oracle = Oracle.build(graph, { k: 3, seed, method: "fast", ...progress });
    const vertices = range(graph.vertexCount);
    const answers = vertices.map(oracle.color, oracle);
    const { matching } = accuracy(colors, answers);
    const leastDegree = Math.min(...vertices.map((vertex) => graph.degree(vertex)));
    const clashes = listsOf(graph).flatMap((list, u) =>
      list.filter((v) => u < v && answers[u] === answers[v]).map((v): [number, number] => [u, v]),
    );
    return {
      picks: game.picks,
      colors,
      answers: answers.map((answer) => matching[answer] ?? answer),
      leastDegree,
      clashes,
    };
  } finally {
    oracle?.free();
    graph.free();
  }
}

export async function opponent(
  { board, picks, greedy, oracle: { seed } }: MatchQuestion,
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
    task.partial(match);
    const { turns } = play(lists, picks, greedy);
    const [first, last] = [turns[0], turns.at(-1)];
    if (!first || !last) return match;
    return {
      ...match,
      run: await runOn(host, last, seed, task),
      control: await runOn(host, first, seed, task),
    };
  } finally {
    host.free();
  }
}
