import { Graph } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import { walkerOn } from "../../engine/walker.ts";
import { drawVertices } from "../../support/hash.ts";

/** The first meeting comes after about √n = 100 probes from each side, which can still be drawn. */
const SIZE = { n: 10_000, d: 1500, k: 3 };
const LENGTH = 3;
/** Two sides with so many walks fail to meet with a chance of about e⁻³⁶. */
const MOST_WALKS = 200;

export interface Side {
  walks: number[][];
  /** The hidden color of each vertex of each walk. */
  colors: number[][];
}

export interface Trees {
  n: number;
  /** From a vertex of known color and from the one that is asked about, up to the walks that first meet. */
  sides: [Side, Side];
  meeting: number | undefined;
}

export async function tree({ oracle }: Question): Promise<Trees> {
  const graph = Graph.generate({ ...SIZE, seed: oracle.seed, storage: "implicit" });
  const walker = walkerOn(graph, oracle);
  const [first = [], second = []] = drawVertices(SIZE.n, 2, oracle.seed).map((start) =>
    walker.traceWalks(start, { walks: MOST_WALKS, walkLength: LENGTH }),
  );
  const seen = [new Set<number>(), new Set<number>()] as const;
  let [taken, meeting]: [number, number | undefined] = [0, undefined];
  for (; taken < MOST_WALKS && meeting === undefined; taken++) {
    for (const vertex of first[taken] ?? []) seen[0].add(vertex);
    for (const vertex of second[taken] ?? []) seen[1].add(vertex);
    meeting = [...seen[0]].find((vertex) => seen[1].has(vertex));
  }
  const sideOf = (all: number[][]): Side => {
    const walks = all.slice(0, taken);
    return { walks, colors: walks.map((walk) => walk.map((vertex) => graph.plantedColor(vertex) ?? 0)) };
  };
  const trees: Trees = { n: SIZE.n, sides: [sideOf(first), sideOf(second)], meeting };
  walker.free();
  graph.free();
  return trees;
}
