/** The small host of the scenes that draw a graph on a circle. Its vertices are numbered round the ring. */
import { greatest } from "d3-array";
import { Graph } from "planted-coloring";
import { RING_SIZE } from "../../model/fields.ts";
import { listsOf } from "./exact-steps.ts";

/** Few enough vertices to draw and click each, and enough edges for the fast oracle once they are random. */
const SIZE = { n: RING_SIZE, d: 48 };

function shuffledRing(seed: number, rewiring: number): number[][] {
  const graph = Graph.generate({ ...SIZE, k: 3, seed, host: "ring", rewiring, planting: "none" });
  const lists = listsOf(graph);
  graph.free();
  return lists;
}

/** The library shuffles the ids. The next vertex round a ring is the one with the most neighbors in common. */
function ringOrder(lists: number[][]): number[] {
  const order = new Set<number>();
  for (let here: number | undefined = 0; here !== undefined; ) {
    order.add(here);
    const near: Set<number> = new Set(lists[here]);
    const onward = [...near].filter((vertex) => !order.has(vertex));
    here = greatest(onward, (vertex) => lists[vertex]?.filter((other) => near.has(other)).length ?? 0);
  }
  return [...order];
}

/** A ring with a share `rewiring` of its edges paired anew. A seed shuffles the ids alike for every share. */
export function ringHost(seed: number, rewiring: number): Graph {
  const places = new Map(ringOrder(shuffledRing(seed, 0)).map((vertex, place) => [vertex, place]));
  const ends = shuffledRing(seed, rewiring).flatMap((list, u) => list.flatMap((v) => (u < v ? [u, v] : [])));
  return Graph.fromEdges(
    SIZE.n,
    ends.map((vertex) => places.get(vertex) ?? 0),
  );
}
