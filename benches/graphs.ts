// The graphs and jobs that several parts share.

import { Graph } from "../js/index.ts";
import type { ColorAllJob, OracleJob, Size } from "./jobs.ts";

export const stored = (n: number, d: number, k = 3): Size => ({ n, d, k, kind: "stored" });
export const implicit = (n: number, d: number): Size => ({ n, d, k: 3, kind: "uneven" });

export function generate({ kind, ...size }: Size, seed: number): Graph {
  return Graph.generate({
    ...size,
    seed,
    storage: kind === "stored" ? "memory" : "implicit",
    uneven: kind !== "even",
  });
}

export function fast(graph: Size, builds: number): OracleJob {
  return { graph, method: "fast", builds, samples: 1000 };
}

/** The graphs that the classical algorithm colors too. The engine is still optimizing during the first hundred short runs. */
export const COMPARED: ColorAllJob[] = [
  { graph: stored(1e5, 300), runs: 401 },
  { graph: stored(1e6, 96), runs: 15 },
];

export const STORED = COMPARED.map(({ graph, runs }) => fast(graph, runs));
export const BILLION = fast(implicit(1e9, 3000), 3);
/** A query takes millions of probes here, so only the slow test in `tests/oracle/scale.rs` asks more. */
export const TRILLION = { ...fast(implicit(1e12, 3e7), 1), samples: 100 };
