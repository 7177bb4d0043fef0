import { accuracy as score } from "../build/wasm/planted_coloring.js";
import { requireInit } from "./runtime.js";

export interface Accuracy {
  /** The share of right answers, under the best renaming of the colors. */
  share: number;
  /** For each answered color, the true one that it stands for. A surplus color has none. */
  matching: (number | undefined)[];
  /** `confusion[truth][answer]`, before renaming. */
  confusion: number[][];
}

/** Compares two colorings of the same vertices, up to a permutation of the colors. */
export function accuracy(truth: ArrayLike<number>, answers: ArrayLike<number>): Accuracy {
  requireInit();
  return score(truth, answers);
}
