import type { ProgressOptions } from "./progress.js";

export type { Diagnosis, Dropped, InstancePlan, InstanceReport } from "../build/wasm/planted_coloring.js";

export type * from "./file-types.js";

/** The d-regular graph in which a coloring is planted. */
export type Host = "random" | "paley" | "lps" | "ring";

/**
 * How the classes are chosen. `"starved"` and `"ambiguous"` both leave some vertices with a second proper
 * color. The first deletes more edges than the paper's model allows, and the second stays inside it.
 */
export type Planting = "random" | "none" | "spectral" | "starved" | "ambiguous";

export interface GenerateOptions extends ProgressOptions {
  /** The number of vertices. */
  n: number;
  /** The degree of the host, before the edges within classes are deleted. */
  d: number;
  /** The number of colors, from 2 to 64. */
  k: number;
  /** Gives the same graph on every platform and in every release. The default is a random one. */
  seed?: number | undefined;
  /** The default is `"random"`. */
  host?: Host | undefined;
  /** For the `"ring"` host: from 0, a poor expander, to 1, a good one. The default is 0.1. */
  rewiring?: number | undefined;
  /** The default is `"random"`. */
  planting?: Planting | undefined;
  /** For the `"starved"` planting: the share of vertices whose color is ambiguous. The default is 0.02. */
  starvedShare?: number | undefined;
  /**
   * The share of the host's edges inside classes that planting leaves, in a stored graph. The default is 0, as in
   * the model. `report.innerEdges` counts them: at a small share, about `innerShare`/(k − 1) of all edges.
   */
  innerShare?: number | undefined;
  /** The relative sizes of the k classes. The default is equal ones. */
  classWeights?: ArrayLike<number> | undefined;
  /**
   * The classes to plant, in place of `planting` and `classWeights`: a color below k for each vertex.
   * They may be unequal or empty. An implicit graph is then always uneven.
   */
  colors?: Uint8Array | readonly number[] | undefined;
  /**
   * `"implicit"` computes up to 10¹² vertices on demand. By default a graph is stored, unless it is too large
   * and the other options allow an implicit one.
   */
  storage?: "memory" | "implicit" | undefined;
  /**
   * By default an implicit graph has the noise of a random one: a vertex has a Poisson number of neighbors in
   * each other class. `false` makes it even, which is easier than the model: that number is exactly d/k, no
   * vertex is bad, and n and d are rounded to multiples of k. A stored graph has the noise anyway.
   */
  uneven?: boolean | undefined;
}

/** The paper's access model. The same query must always get the same answer. */
export interface GraphQueries {
  vertexCount: number;
  edgeCount: number;
  degree(v: number): number;
  /** Each edge must be listed at both of its ends. */
  neighbor(v: number, i: number): number;
}
