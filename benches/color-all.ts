import { count, graphName, median, percent, perVertex, table } from "./format.ts";
import { COMPARED, implicit, stored } from "./graphs.ts";
import { type ColorAllJob, measureBoth } from "./jobs.ts";

const JOBS: ColorAllJob[] = [
  ...COMPARED,
  { graph: stored(1e5, 48), runs: 21 },
  { graph: stored(1e5, 500, 5), runs: 11 },
  { graph: implicit(1e7, 3000), runs: 1 },
  ...[0.002, 0.02, 0.1].map((innerShare) => ({ graph: { ...stored(3e4, 300), innerShare }, runs: 21 })),
];

/** A build and `colorAll` together. */
export function colorAll(): string {
  const rows = JOBS.map((job) => {
    const { wasm } = measureBoth("colorAll", job);
    const totals = wasm.probes.map((probes, run) => probes + (wasm.buildProbes[run] ?? 0));
    return [
      graphName(job.graph) + (job.graph.innerShare ? `, \`innerShare: ${job.graph.innerShare}\`` : ""),
      count(job.runs),
      count(median(wasm.answers)),
      perVertex(median(wasm.probes), job.graph),
      `${perVertex(median(totals), job.graph)} (${perVertex(Math.max(...totals), job.graph)})`,
      percent(median(totals) / wasm.volume),
      count(wasm.wrong),
    ];
  });
  const probes = ["Probes", "With the build (most)", "Share of 2m"];
  return table(["Graph", "Seeds", "Answers", ...probes, "Wrong"], rows);
}
