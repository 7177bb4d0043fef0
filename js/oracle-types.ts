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

export interface OracleOptions extends Omit<OracleSettings, "coefficients">, ProgressOptions {
  /**
   * `"paper"` only: a polynomial of your own as the filter, with the coefficient of xᵗ at index t. It should be 1 at
   * −1/(k − 1) and tiny near 0. It takes the place of `walkLength`, `filterDegree` and `filterWindow`.
   */
  coefficients?: ArrayLike<number> | undefined;
}

export interface CheckOptions extends ProgressOptions {
  /**
   * Gets each vertex that the check asks about, once, with what `explain` gives for it. They are random
   * vertices and random neighbors of those. Returning `false` ends the check with an `AbortError`.
   */
  onAnswer?: ((vertex: number, answer: Answer) => unknown) | undefined;
}
