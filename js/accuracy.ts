import type { Accuracy } from "../build/wasm/planted_coloring.js";
import { accuracy as score } from "../build/wasm/planted_coloring.js";
import { requireInit } from "./runtime.js";

export type { Accuracy } from "../build/wasm/planted_coloring.js";

/** Compares two colorings of the same vertices, up to a permutation of the colors. */
export function accuracy(truth: ArrayLike<number>, answers: ArrayLike<number>): Accuracy {
  requireInit();
  return score(truth, answers);
}
