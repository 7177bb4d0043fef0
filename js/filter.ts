import {
  filter_bulk_size,
  filter_summary,
  filter_value,
  proof_cost,
} from "../build/wasm/planted_coloring.js";
import { requireInit } from "./runtime.js";

export interface FilterOptions {
  /** The eigenvalue to keep: −1/(k − 1) for k colors. */
  alpha: number;
  /** t. */
  walkLength: number;
  /** The degree of the Chebyshev factor. The default, 0, is the monomial. */
  filterDegree?: number | undefined;
  /** The radius around α on which the filter should be 1. */
  filterWindow: number;
}

/** The paper's polynomial p(x) = (x/α)ᵗ · Q, which is close to 1 around α and tiny near 0. */
export class Filter {
  /** The coefficient of xⁱ at index i. */
  readonly coefficients: readonly number[];
  /** The largest |p(x) − 1| on the window. */
  readonly windowError: number;
  readonly largestCoefficient: number;
  readonly #options: FilterOptions;

  constructor(options: FilterOptions) {
    requireInit();
    [this.coefficients, this.windowError, this.largestCoefficient] = filter_summary(options);
    this.#options = { ...options };
  }

  value(x: number): number {
    return filter_value(this.#options, x);
  }

  /** The largest |p(x)| for |x| ≤ `radius`. */
  bulkSize(radius: number): number {
    return filter_bulk_size(this.#options, radius);
  }
}

/** The parameters of the proof, as logarithms to base 10. */
export interface ProofCost {
  /** √(λ/d), the radius of both the window and the bulk. */
  epsilon: number;
  log10WalkLength: number;
  /** Undefined where the monomial is enough. */
  log10FilterDegree: number | undefined;
  log10LargestCoefficient: number;
  log10Walks: number;
  log10Repetitions: number;
  /** The values taken for the paper's unnamed constants, as a sentence. */
  constants: string;
}

/** What the proof asks for on a host. Undefined where √(λ/d) ≥ |α|/2: no filter exists there. */
export function proofCost(host: { n: number; d: number; k: number; lambda: number }): ProofCost | undefined {
  requireInit();
  return proof_cost(host);
}
