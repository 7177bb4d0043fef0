import type { ProgressOptions } from "./progress.js";

/** `"paper"` is Algorithms 1 to 5 as written. `"fast"` needs far fewer probes, and has no proof. */
export type Method = "fast" | "paper";

/** What is left out is planned. */
export interface OracleOptions extends ProgressOptions {
  /** The number of colors, from 2 to 64. */
  k: number;
  /** The default is `"fast"`. */
  method?: Method | undefined;
  /** Fixes every answer. The default is a random one. */
  seed?: number | undefined;
  /** The host's second largest adjacency eigenvalue in absolute value. The default is 2√(d(1 − d/n)). */
  lambda?: number | undefined;
  /**
   * About how many vertices will be asked for. `"fast"` then plans for the fewest probes in all: a small
   * build for few queries, and short queries for many. `"paper"` has no such choice, and ignores it.
   */
  queries?: number | undefined;
  sampleSize?: number | undefined;
  /** The walks from each sample vertex, and from a queried one. Turns off the retries of `"fast"`. */
  walks?: number | undefined;
  /** The steps in a walk from a sample vertex; for `"paper"`, t. */
  walkLength?: number | undefined;
  /** The walks from a queried vertex: for `"fast"` the most. `"paper"` plans a twelfth of a representative's. */
  queryWalks?: number | undefined;
  /** `"fast"` only: the steps in a walk from a queried vertex. */
  queryLength?: number | undefined;
  /** `"paper"` only: the degree of the filter's Chebyshev factor. The default, 0, is the monomial. */
  filterDegree?: number | undefined;
  /** `"paper"` only: the radius around α on which that factor is fitted. */
  filterWindow?: number | undefined;
  /** `"paper"` only: the estimates of which a distance is the median. The default is 3. */
  repetitions?: number | undefined;
}

/** What an oracle runs with, planned or given. Plans may improve from one release to the next. */
export interface OracleParameters {
  method: Method;
  k: number;
  seed: number;
  lambda: number;
  sampleSize: number;
  /** From a sample vertex: for `"fast"` the mean, and for `"paper"` r. */
  walks: number;
  walkLength: number;
  /** The most from a queried vertex. `"fast"` stops earlier once its answer is clear. */
  queryWalks: number;
  queryLength: number;
  filterDegree: number;
  filterWindow: number | undefined;
  repetitions: number;
  /** How many budgets `"fast"` tried on its sample. */
  attempts: number;
  /** Whether no sensible number of walks was expected to be enough, so that `"fast"` ran only a few. */
  tooSparse: boolean;
}

/** Queries to the graph. A *probe* is one neighbor query. */
export interface Probes {
  neighbor: number;
  degree: number;
}

/** A color, and how it was chosen. */
export interface Answer {
  color: number;
  /** To each color: its representative for `"paper"`, and the center of its group for `"fast"`. */
  distances: number[];
  /** The lead over the closest rival: about 1 at a color's center, and 0 halfway between two. */
  margin: number;
  probes: Probes;
}

export interface CheckOptions extends ProgressOptions {
  /**
   * Gets each vertex that the check asks about, once, with what `explain` gives for it. They are random
   * vertices and random neighbors of those. Returning `false` ends the check with an `AbortError`.
   */
  onAnswer?: ((vertex: number, answer: Answer) => unknown) | undefined;
}

export interface Check {
  /**
   * `"recovered"` is evidence that the answers are nearly a proper coloring. That need not be the planted one:
   * `certify` bounds the share of wrong vertices.
   */
  verdict: "recovered" | "doubtful" | "failed";
  /** The main reason for any other verdict. Later releases may add causes. */
  cause:
    | "tooSparse"
    | "representativeCount"
    | "unclearSample"
    | "conflicts"
    | "ambiguousVertices"
    | "unjoinedColors"
    | undefined;
  /** The grounds, as sentences. */
  reason: string;
  /** The share of the sampled edges that have one color at both ends. */
  conflictRate: number;
  sampledEdges: number;
}

/** The sample in which the representatives were found. */
export interface Similarity {
  sample: number[];
  /** Between each two members, row by row. */
  distances: number[];
  /** Members within it are similar: k/(3n) for `"paper"`, and k/n for `"fast"`. */
  threshold: number;
  /** For each member, an index into the representatives. */
  groups: number[];
}

/** How an estimate of ⟨f_u, f_v⟩ settles. Each stage keeps the walks of the one before. */
export interface CollisionTrace {
  walkLength: number;
  stages: CollisionStage[];
}

export interface CollisionStage {
  /** From each of the two vertices. */
  walks: number;
  /** The pairs of one walk from each that ended at the same vertex. */
  collisions: number;
  /** How many would if endpoints were uniform. */
  chance: number;
  estimate: number;
  /** For u and for v, the lowest 1,500 vertices reached, each with its number of walks. */
  endpoints: [[vertex: number, walks: number][], [vertex: number, walks: number][]];
  /** The lowest 1,500 vertices reached from both. */
  shared: number[];
}
