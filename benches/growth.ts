import { mean, sum } from "d3-array";
import { count, median, table } from "./format.ts";
import { BILLION, fast } from "./graphs.ts";
import { measure } from "./jobs.ts";

/** The slope of the least-squares line through `ys` against `xs`. */
function slope(xs: number[], ys: number[]): number {
  const center = mean(xs) ?? 0;
  return sum(ys, (y, index) => y * ((xs[index] ?? 0) - center)) / sum(xs, (x) => (x - center) ** 2);
}

/** How probes grow with n at a fixed degree. */
export function growth(): string {
  const jobs = [...[1e5, 1e6, 1e7, 1e8].map((n) => fast({ ...BILLION.graph, n }, 3)), BILLION];
  const sizes = jobs.map(({ graph }) => graph.n);
  const runs = jobs.map((job) => measure("wasm", "oracle", job));
  const row = (name: string, probes: number[]) => [
    name,
    ...probes.map(count),
    slope(sizes.map(Math.log), probes.map(Math.log)).toFixed(2),
  ];
  const builds = runs.map((run) => median(run.buildProbes));
  const queries = runs.map((run) => run.queryProbes);
  return table(
    ["n, at d = 3,000", ...sizes.map(count), "Fitted exponent"],
    [row("Build probes", builds), row("Query probes", queries)],
  );
}
