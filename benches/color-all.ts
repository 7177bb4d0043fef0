import { count, duration, graphName, median, percent, perVertex, table } from "./format.ts";
import { COMPARED, implicit, stored } from "./graphs.ts";
import { type ColorAllJob, measureBoth } from "./jobs.ts";

const JOBS: ColorAllJob[] = [
  ...COMPARED,
  { graph: stored(1e5, 48), runs: 21 },
  { graph: stored(1e5, 500, 5), runs: 11 },
  { graph: implicit(1e7, 3000), runs: 1 },
];

/** A build and `colorAll` together. */
export function colorAll(): string {
  const rows = JOBS.map((job) => {
    const { wasm, native } = measureBoth("colorAll", job);
    const totals = wasm.probes.map((probes, run) => probes + (wasm.buildProbes[run] ?? 0));
    return [
      graphName(job.graph),
      count(job.runs),
      count(median(wasm.answers)),
      perVertex(median(wasm.probes), job.graph),
      `${perVertex(median(totals), job.graph)} (${perVertex(Math.max(...totals), job.graph)})`,
      percent(median(totals) / wasm.volume),
      count(wasm.wrong),
      `${duration(median(wasm.times))} (${duration(median(native.times))})`,
    ];
  });
  const probes = ["Probes", "With the build (most)", "Share of 2m"];
  return table(["Graph", "Seeds", "Answers", ...probes, "Wrong", "Time (native)"], rows);
}
