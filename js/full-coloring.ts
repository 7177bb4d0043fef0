import type { ColoringSummary, TraceSummary } from "../build/wasm/planted_coloring.js";
import { conflicts as count, RawGraph } from "../build/wasm/planted_coloring.js";
import type { Graph } from "./graph.js";
import { unwrap } from "./handle.js";
import type { ProgressOptions } from "./progress.js";

/** Stands in {@link FullColoring.colors} for a vertex that has no color. */
export const UNDECIDED = 255;

export interface ColorAllOptions extends ProgressOptions {
  /** Also returns the order in which the vertices became known, at 4 more bytes a vertex. */
  trace?: boolean | undefined;
}

export interface FullColoring extends ColoringSummary {
  /** The color of each vertex: from 0 to k − 1, or {@link UNDECIDED}. */
  colors: Uint8Array;
  trace?: ColoringTrace;
}

/** The course of the run, even if it gave up. */
export interface ColoringTrace extends TraceSummary {
  /** The vertices in the order in which they got their first color. */
  order: Uint32Array;
  /** Those among them whose first color was the oracle's own answer, in the same order. */
  sparks: Uint32Array;
}

/**
 * The number of edges with one color at both ends, where a vertex that is {@link UNDECIDED} is in none. Reads the whole
 * graph. One that is implicit or made of queries is first copied into memory.
 */
export function conflicts(graph: Graph, colors: Uint8Array | readonly number[]): number {
  return count(unwrap(graph, RawGraph, "Graph"), colors);
}
