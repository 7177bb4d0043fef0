/** What the lowest eigenvalues say about the number of colors that a graph needs. */
import type { Spectrum } from "planted-coloring";

/** Keeps rounding from ruling out a graph that meets a bound exactly, as a complete one does. */
const ROUNDING = 1e-6;

/**
 * A lower bound, from the lowest k − 1 eigenvalues of the normalized adjacency matrix.
 *
 * The classes of a proper coloring with j colors give a j × j quotient matrix with trace 0 and the eigenvalue 1.
 * By interlacing, the graph's lowest j − 1 eigenvalues then sum to −1 or less (Hoffman's bound). Those that were
 * not computed are no lower than the last that was. Each is lowered by the most that the residuals allow.
 */
export function fewestColors({ eigenvalues, residual }: Pick<Spectrum, "eigenvalues" | "residual">): number {
  const error = residual * Math.sqrt(eigenvalues.length) + ROUNDING;
  let [sum, last, colors] = [0, 0, 1];
  for (const value of eigenvalues) {
    last = Math.min(value, 0) - error;
    [sum, colors] = [sum + last, colors + 1];
    if (sum <= -1) return colors;
  }
  return colors + Math.ceil((1 + sum) / -last);
}
