import type { ColoringSummary, TraceSummary } from "../build/wasm/planted_coloring.js";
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

/** The course of the last attempt, even if that failed. */
export interface ColoringTrace extends TraceSummary {
  /** The vertices in the order in which they became known. */
  order: Uint32Array;
  /** Those among them whose color is the oracle's own answer, in the same order. */
  sparks: Uint32Array;
}
