// The graphs that several parts share.

import type { OracleJob } from "./jobs.ts";

export function fast(n: number, d: number, storage: "memory" | "implicit", builds: number): OracleJob {
  return { graph: { n, d, storage }, method: "fast", builds, queries: 1000 };
}

export const STORED = [fast(1e5, 300, "memory", 9), fast(1e6, 96, "memory", 5)];
export const BILLION = fast(1e9, 3000, "implicit", 3);
/** A query takes millions of probes here, so `tests/scale.rs` alone asks a thousand. */
export const TRILLION = { ...fast(1e12, 3e7, "implicit", 1), queries: 100 };
