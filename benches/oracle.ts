import { count, duration, graphName, inRoots, median, megabytes, percent, table } from "./format.ts";
import { BILLION, STORED, TRILLION } from "./graphs.ts";
import { measureBoth, type OracleJob } from "./jobs.ts";

function costs(jobs: OracleJob[]): string {
  const rows = jobs.map((job) => {
    const { wasm, native } = measureBoth("oracle", job);
    return [
      graphName(job.graph),
      count(median(wasm.buildProbes)),
      percent(median(wasm.buildProbes) / wasm.volume),
      inRoots(wasm.queryProbes, job.graph),
      wasm.accuracy.toFixed(3),
      `${duration(median(wasm.builds))} (${duration(median(native.builds))})`,
      `${duration(wasm.query)} (${duration(native.query)})`,
      megabytes(wasm.memory),
    ];
  });
  const probes = ["Build probes", "Share of 2m", "Query probes"];
  return table(["Graph", ...probes, "Accuracy", "Build (native)", "Query (native)", "Memory"], rows);
}

/** Probes, accuracy, times and memory of `fast`, up to a billion vertices. */
export const oracle = () => costs([...STORED, BILLION]);

/** The same for the largest graph there is, which takes about a minute. */
export const trillion = () => costs([TRILLION]);
