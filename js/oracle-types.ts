import type { Answer, OracleSettings } from "../build/wasm/planted_coloring.js";
import type { ProgressOptions } from "./progress.js";

export type {
  Answer,
  Check,
  CollisionStage,
  CollisionTrace,
  Method,
  OracleParameters,
  Probes,
  Similarity,
} from "../build/wasm/planted_coloring.js";

export interface OracleOptions extends OracleSettings, ProgressOptions {}

export interface CheckOptions extends ProgressOptions {
  /**
   * Gets each vertex that the check asks about, once, with what `explain` gives for it. They are random
   * vertices and random neighbors of those. Returning `false` ends the check with an `AbortError`.
   */
  onAnswer?: ((vertex: number, answer: Answer) => unknown) | undefined;
}
