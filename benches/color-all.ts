import { count, duration, graphName, median, megabytes, percent, perVertex, table } from "./format.ts";
import { COMPARED, implicit, stored } from "./graphs.ts";
import { type ColorAllJob, measureBoth } from "./jobs.ts";

const JOBS: ColorAllJob[] = [
  ...COMPARED,
  { graph: stored(1e5, 48), runs: 5 },
  { graph: stored(1e5, 500, 5), runs: 5 },
  { graph: implicit(1e6, 3000), runs: 3 },
  { graph: implicit(1e7, 3000), runs: 1 },
];

/** A build and `colorAll` together. */
export function colorAll(): string {
  const runs = JOBS.map((job) => ({ graph: job.graph, ...measureBoth("colorAll", job) }));
  const probes = runs.map(({ graph, wasm: { answers, buildProbes, probes, volume, wrong } }) => [
    graphName(graph),
    count(answers),
    ...[buildProbes, probes, buildProbes + probes].map((part) => perVertex(part, graph)),
    percent((buildProbes + probes) / volume),
    count(wrong),
  ]);
  const times = runs.map(({ graph, wasm, native }) => [
    graphName(graph),
    `${duration(wasm.first)} (${duration(native.first)})`,
    `${duration(median(wasm.times))} (${duration(median(native.times))})`,
    megabytes(wasm.memory),
  ]);
  return [
    table(
      ["Graph", "Answers", "Build probes", "`colorAll` probes", "In all", "Share of 2m", "Wrong"],
      probes,
    ),
    table(["Graph", "First run (native)", "Median run (native)", "Memory"], times),
  ].join("\n\n");
}
