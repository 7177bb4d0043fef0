import type { ProofCost, ProofObstacle } from "../build/wasm/planted_coloring.js";
import {
  filter_bulk_size,
  filter_summary,
  filter_value,
  proof_cost,
  proof_obstacle,
} from "../build/wasm/planted_coloring.js";
import { checked } from "./option-names.js";
import { requireInit } from "./runtime.js";

export type { ProofCost, ProofObstacle } from "../build/wasm/planted_coloring.js";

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
    [this.coefficients, this.windowError, this.largestCoefficient] = filter_summary(
      checked(options, "filter"),
    );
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
  return proof_cost(checked(host, "proof"));
}

/** Why `proofCost` gives no figure for a host. Undefined if it gives one. */
export function proofObstacle(host: ProofHost): ProofObstacle | undefined {
  requireInit();
  return proof_obstacle(checked(host, "proof"));
}
