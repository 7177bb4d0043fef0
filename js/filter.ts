import {
  filter_bulk_size,
  filter_summary,
  filter_value,
  proof_cost,
  proof_obstacle,
} from "../build/wasm/planted_coloring.js";
import { spellChecked } from "./option-names.js";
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
  private readonly options: FilterOptions;

  constructor(options: FilterOptions) {
    requireInit();
    [this.coefficients, this.windowError, this.largestCoefficient] = filter_summary(spellChecked(options));
    this.options = { ...options };
  }

  value(x: number): number {
    return filter_value(this.options, x);
  }

  /** The largest |p(x)| for |x| ≤ `radius`. */
  bulkSize(radius: number): number {
    return filter_bulk_size(this.options, radius);
  }
}

/** The parameters of the proof, as logarithms to base 10. */
export interface ProofCost {
  /** √(λ/d), the radius of both the window and the bulk. */
  epsilon: number;
  log10WalkLength: number;
  /** Undefined where the monomial is flat enough on the window. */
  log10FilterDegree: number | undefined;
  log10LargestCoefficient: number;
  log10Walks: number;
  log10Repetitions: number;
  /** The values taken for the paper's unnamed constants, as a sentence. */
  constants: string;
}

/** Why a host has no `proofCost`. */
export interface ProofObstacle {
  /**
   * The first condition that fails.
   * - `colors`: k is at least 3.
   * - `host`: such a graph is not impossible, that is d < n and λ² ≥ d(n − d)/(n − 1).
   * - `gap`: √(λ/d) is at most a tenth of |α| (Theorem 5.15).
   * - `filter`: the polynomial is near 1 on the window, and within n⁻² of 0 on the bulk (Theorem 5.14).
   */
  condition: "colors" | "host" | "gap" | "filter";
  /** What it asks and what this host has, as a sentence for end users. */
  message: string;
}

/** A d-regular host on n vertices, with second eigenvalue λ, in which k colors are planted. */
export interface ProofHost {
  n: number;
  d: number;
  k: number;
  lambda: number;
}

/** What the proof asks for on a host. Undefined if one of its conditions fails: see `proofObstacle`. */
export function proofCost(host: ProofHost): ProofCost | undefined {
  requireInit();
  return proof_cost(spellChecked(host));
}

/** Why `proofCost` gives no figure for a host. Undefined if it gives one. */
export function proofObstacle(host: ProofHost): ProofObstacle | undefined {
  requireInit();
  return proof_obstacle(spellChecked(host));
}
