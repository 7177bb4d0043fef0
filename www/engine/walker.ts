import { type Graph, Oracle } from "planted-coloring";
import type { OracleSpec } from "./protocol.ts";
import type { Subject } from "./subject.ts";
import { inapplicable } from "./task.ts";

/** The selected vertex, which must have a neighbor for a walk to start there. */
export function startOfWalks(subject: Subject, asked: number | undefined): number {
  const start = subject.select(asked);
  if (subject.graph.degree(start) > 0) return start;
  throw inapplicable(
    `Vertex ${subject.graph.vertexName(start)} has no neighbor, so there is no walk to show.`,
  );
}

/**
 * An oracle that is good only for tracing the paper's walks. Those depend on the seed and not on the build,
 * so it builds from a few probes, and still gives the walks that a full oracle would take.
 */
export function walkerOn(graph: Graph, { k, seed }: OracleSpec): Oracle {
  const least = { sampleSize: k, walks: 1, walkLength: 1, repetitions: 1 };
  return Oracle.build(graph, { k, seed, method: "paper", ...least });
}
