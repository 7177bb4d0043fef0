import { type Probes, RawGraph, random_walks } from "../build/wasm/planted_coloring.js";
import type { Graph } from "./graph.js";
import { unwrap } from "./handle.js";
import { type ProgressOptions, withProgress } from "./progress.js";

export interface WalkOptions extends ProgressOptions {
  /** The vertex that every walk leaves from. */
  start: number;
  /** The number of walks. */
  walks: number;
  /** The steps in each. */
  length: number;
  /** Calls are independent if they differ in `seed`, `start` or `length`. The default is a random one. */
  seed?: number | undefined;
}

export interface WalkEnds {
  /** Each vertex at which a walk ended, ascending. */
  vertices: Float64Array;
  /** How many ended at each of them. */
  counts: Uint32Array;
  /** What the walks cost: one probe for each step. */
  probes: Probes;
}

/** The paper's Algorithm 1: where independent random walks end. An isolated vertex has no walks. */
export function randomWalks(graph: Graph, options: WalkOptions): WalkEnds {
  const [vertices, counts, probes] = withProgress(
    options,
    (listener) => random_walks(unwrap(graph, RawGraph, "Graph"), options, listener),
    "randomWalks",
  );
  return { vertices, counts, probes };
}
