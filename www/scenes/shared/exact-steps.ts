/** Steps of a walk on a small graph, taken exactly, for pictures of what sampled walks estimate. */
import { mean, range } from "d3-array";
import type { Graph } from "planted-coloring";
import { neighborsIn } from "../../engine/subject.ts";

export function listsOf(graph: Graph): number[][] {
  return range(graph.vertexCount).map((vertex) => neighborsIn(graph, vertex));
}

/** For 0 to `steps` steps, the mean of `values` where a walk from each vertex ends. */
export function meansAfter(lists: number[][], values: number[], steps: number): number[][] {
  const means = [values];
  for (const step of range(steps))
    means.push(lists.map((list) => mean(list, (end) => means[step]?.[end]) ?? 0));
  return means;
}
