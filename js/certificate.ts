import type { Certificate } from "../build/wasm/planted_coloring.js";
import { certify as bound, RawGraph } from "../build/wasm/planted_coloring.js";
import type { Graph } from "./graph.js";
import { unwrap } from "./handle.js";
import { type ProgressOptions, withProgress } from "./progress.js";

export type { Certificate } from "../build/wasm/planted_coloring.js";

/**
 * `d`, `lambda` and `balance` describe a graph that the library did not plant, and are taken on trust. Of a graph
 * from `Graph.generate` or `Graph.plant` the library knows better, and does not use them.
 */
export interface CertifyOptions extends ProgressOptions {
  /** The degree before planting. */
  d?: number | undefined;
  /** At least every eigenvalue of the host but the top one, in absolute value. */
  lambda?: number | undefined;
  /** Assumes only that the smallest class is this share of the largest. The default is 1, give or take a vertex. */
  balance?: number | undefined;
  /** The number of draws, each of which takes at most one probe and two colors. The default is 10,000. */
  samples?: number | undefined;
  /** The chance allowed for the certificate to be false. The default is 0.001. */
  risk?: number | undefined;
  /** Fixes the draws. The default is an oracle's own seed, and otherwise a random one. */
  seed?: number | undefined;
}

/**
 * Bounds the share of wrong vertices in any labelling, from its conflicts. Where `lambdaAssumed` is true, the bound
 * holds only if that λ is right. A function must always give a vertex the same color. Like `d` and `lambda`, `k` is
 * needed only for a graph that the library did not plant.
 */
export function certify(
  graph: Graph,
  colors: Uint8Array | readonly number[] | ((vertex: number) => number),
  options: CertifyOptions & { k?: number | undefined } = {},
): Certificate {
  return withProgress(
    options,
    (listener) => bound(unwrap(graph, RawGraph, "Graph"), colors, options, listener),
    "certifyColors",
  );
}
