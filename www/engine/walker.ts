import { type Graph, Oracle } from "planted-coloring";
import type { OracleSpec } from "./protocol.ts";

/**
 * An oracle that is good only for tracing the paper's walks. Those depend on the seed and not on the build,
 * so it builds from a few probes, and still gives the walks that a full oracle would take.
 */
export function walkerOn(graph: Graph, { k, seed }: OracleSpec): Oracle {
  const least = { sampleSize: k, walks: 1, walkLength: 1, repetitions: 1 };
  return Oracle.build(graph, { k, seed, method: "paper", ...least });
}
