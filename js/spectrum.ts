import type { BadSet, Bulk } from "../build/wasm/planted_coloring.js";
import { RawGraph, RawSpectrum } from "../build/wasm/planted_coloring.js";
import type { Graph } from "./graph.js";
import { Handle, unwrap } from "./handle.js";
import { type ProgressOptions, withProgress } from "./progress.js";

export type { BadSet } from "../build/wasm/planted_coloring.js";

type Coloring = ReturnType<RawSpectrum["coloring"]>;

const raw = (spectrum: Spectrum): RawSpectrum => unwrap(spectrum, RawSpectrum, "Spectrum");

/** The bottom k − 1 eigenpairs of Ā = D^(−1/2) A D^(−1/2): the embedding that an oracle estimates. */
export class Spectrum extends Handle {
  /** Ascending. */
  readonly eigenvalues: readonly number[];
  /** The largest ‖Āx − λx‖ among the pairs. */
  readonly residual: number;
  /** If not, no clear gap follows the eigenvalues, and the embedding is a mix of the lowest vectors. */
  readonly converged: boolean;
  // Not a `#` field, which a proxy would miss.
  private classical: Coloring | undefined;

  private constructor(contents: RawSpectrum) {
    super(contents);
    this.eigenvalues = contents.eigenvalues();
    this.residual = contents.residual();
    this.converged = contents.converged();
  }

  /** Reads the whole graph. One that is implicit or made of queries is first copied into memory. */
  static compute(graph: Graph, options: { k: number } & ProgressOptions): Spectrum {
    const contents = unwrap(graph, RawGraph, "Graph");
    return new Spectrum(
      withProgress(options, (listener) => RawSpectrum.compute(contents, options, listener), "spectrum"),
    );
  }

  /** f_v. The axes are arbitrary; dot products and distances are not. */
  embedding(v: number): Float64Array {
    return raw(this).embedding(v);
  }

  /** ⟨f_u, f_v⟩. */
  dotProduct(u: number, v: number): number {
    return raw(this).dot_product(u, v);
  }

  /** ‖f_u − f_v‖². */
  distance(u: number, v: number): number {
    return raw(this).distance(u, v);
  }

  /**
   * The classical algorithm: cluster the embedding, then recolor locally. If conflicts are left, a seeded tabu
   * search goes on for up to 10⁹ operations, which is a few seconds. The result is computed only once.
   */
  coloring(options?: ProgressOptions): Uint8Array {
    return this.colored(options).colors.slice();
  }

  /** The edges that {@link coloring} leaves with one color at both ends. It is proper if there are none. */
  conflicts(options?: ProgressOptions): number {
    return this.colored(options).conflicts;
  }

  /** The extreme eigenvalues apart from the bottom k − 1 and the top one. */
  bulk(options?: ProgressOptions): Bulk {
    return withProgress(options, (listener) => raw(this).bulk(listener));
  }

  /** How many eigenvalues lie in each of equal bins from −1 to 1. An estimate beyond 256 vertices. */
  histogram(bins: number, options?: ProgressOptions): Float64Array {
    return withProgress(options, (listener) => raw(this).histogram(bins, listener));
  }

  /** Column `v` of p(Ā − e₁e₁ᵀ), without sampling. Two such columns' dot product is what `"paper"` estimates. */
  filteredColumn(coefficients: ArrayLike<number>, v: number): Float64Array {
    return raw(this).filtered_column(coefficients, v);
  }

  /** For a generated graph. The host's `lambda` is measured unless it is given. */
  badSet(options: { lambda?: number | undefined } & ProgressOptions = {}): BadSet {
    return withProgress(options, (listener) => raw(this).bad_set(options, listener), "badSet");
  }

  private colored(options: ProgressOptions | undefined): Coloring {
    this.classical ??= withProgress(options, (listener) => raw(this).coloring(listener));
    return this.classical;
  }
}
