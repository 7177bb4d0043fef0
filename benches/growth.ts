import { mean, sum } from "d3-array";
import { count, graphName, inRoots, table } from "./format.ts";
import { BILLION, fast } from "./graphs.ts";
import { measure } from "./jobs.ts";

/** The slope of the least-squares line through `ys` against `xs`. */
function slope(xs: number[], ys: number[]): number {
  const center = mean(xs) ?? 0;
  return sum(ys, (y, index) => y * ((xs[index] ?? 0) - center)) / sum(xs, (x) => (x - center) ** 2);
}

/** How probes grow with n at a fixed degree. */
export function growth(): string {
  const jobs = [...[1e5, 1e6, 1e7, 1e8].map((n) => fast({ ...BILLION.graph, n }, 1)), BILLION];
  const runs = jobs.map((job) => ({ graph: job.graph, ...measure("wasm", "oracle", job) }));
  const fitted = (figure: "buildProbes" | "queryProbes") =>
    slope(
      runs.map(({ graph }) => Math.log(graph.n)),
      runs.map((run) => Math.log(run[figure])),
    ).toFixed(3);
  const rows = runs.map(({ graph, buildProbes, queryProbes, accuracy }) => [
    graphName(graph),
    count(buildProbes),
    count(queryProbes),
    inRoots(queryProbes, graph),
    accuracy.toFixed(3),
  ]);
  return table(
    ["Graph", "Build probes", "Query probes", "In √n", "Accuracy"],
    [...rows, ["Fitted exponent", fitted("buildProbes"), fitted("queryProbes"), "", ""]],
  );
}
