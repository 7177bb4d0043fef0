import type { Probes } from "./oracle-types.js";
import type { ProgressOptions } from "./progress.js";

/** Stands in {@link FullColoring.colors} for a vertex that has no color. */
export const UNDECIDED = 255;

export interface ColorAllOptions extends ProgressOptions {
  /** Also returns the order in which the vertices became known, at 4 more bytes a vertex. */
  trace?: boolean | undefined;
}

export interface FullColoring {
  /** The color of each vertex: from 0 to k − 1, or {@link UNDECIDED}. */
  colors: Uint8Array;
  /** The number of vertices that are {@link UNDECIDED}. */
  undecided: number;
  /**
   * The number of vertices whose color the others do not force: alone, or in a connected set that can swap
   * two colors. Other ways to recolor a set are not looked for, so 0 does not prove the coloring unique.
   */
  ambiguous: number;
  /**
   * - `"colored"`: every vertex has a color, and no contradiction was met. The coloring is proper unless the
   *   graph has a few edges that break its planted one, which may go unseen.
   * - `"partial"`: the same, but for some vertices at which a choice among free colors led to a dead end.
   * - `"tooSparse"`: it gave up, as colors do not spread within the budget. No vertex has a color.
   * - `"contradicted"`: it gave up, as the oracle's answers fit no proper coloring. No vertex has a color.
   */
  outcome: "colored" | "partial" | "tooSparse" | "contradicted";
  /** The same in sentences for end users. */
  reason: string;
  /** How many vertices the oracle was asked about. */
  answers: number;
  /** How many times the spread began. More than one means that a contradiction was noticed. */
  attempts: number;
  /** What the call cost, with the oracle's answers but without its build. */
  probes: Probes;
  trace?: ColoringTrace;
}

/** The course of the last attempt, even if that failed. */
export interface ColoringTrace {
  /** The vertices in the order in which they became known. */
  order: Uint32Array;
  /** Those among them whose color is the oracle's own answer, in the same order. */
  sparks: Uint32Array;
  /** How many of `order` the chain reaction reached. The rest then looked at their own neighbors, by ascending id. */
  spread: number;
  /** How many vertices were known, and the call's neighbor probes by then, at up to some hundred moments. */
  milestones: { known: number; probes: number }[];
}
