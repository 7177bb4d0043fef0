import { range, sort } from "d3-array";
import { Graph } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import { listsOf } from "../shared/exact-steps.ts";

/** Few enough to count by hand. The host is complete, so every vertex keeps all those of the other classes. */
const [N, K] = [12, 3];

export interface Dozen {
  colors: number[];
  /** All vertices, class by class. */
  order: number[];
  /** In that order too. */
  lists: number[][];
}

export async function meet({ oracle: { seed } }: Question): Promise<Dozen> {
  const graph = Graph.generate({ n: N, d: N - 1, k: K, seed });
  const colors = range(N).map((vertex) => graph.plantedColor(vertex) ?? 0);
  const order = sort(range(N), (vertex) => colors[vertex]);
  const lists = listsOf(graph).map((list) => order.filter((vertex) => list.includes(vertex)));
  graph.free();
  return { colors, order, lists };
}
