import { count, duration, graphName, inRoots, median, megabytes, percent, table } from "./format.ts";
import { BILLION, STORED, TRILLION } from "./graphs.ts";
import { measureBoth, type OracleJob } from "./jobs.ts";

function tables(jobs: OracleJob[]): string {
  const runs = jobs.map((job) => ({ graph: job.graph, platforms: measureBoth("oracle", job) }));
  const probes = runs.map(({ graph, platforms: { wasm } }) => [
    graphName(graph),
    count(wasm.buildProbes),
    percent(wasm.buildProbes / wasm.volume),
    count(wasm.queryProbes),
    inRoots(wasm.queryProbes, graph),
    wasm.accuracy.toFixed(3),
  ]);
  const times = runs.flatMap(({ graph, platforms }) =>
    Object.entries(platforms).map(([platform, figures]) => [
      graphName(graph),
      platform,
      ...[figures.generation, figures.firstAnswer, median(figures.builds), figures.query].map(duration),
      megabytes(figures.memory),
    ]),
  );
  return [
    table(["Graph", "Build probes", "Share of 2m", "Query probes", "In √n", "Accuracy"], probes),
    table(["Graph", "Platform", "Generation", "First answer", "Build", "Query", "Memory"], times),
  ].join("\n\n");
}

/** Probes, accuracy, times and memory of `fast`, up to a billion vertices. */
export const oracle = () => tables([...STORED, BILLION]);

/** The same for the largest graph there is, which takes about a minute. */
export const trillion = () => tables([TRILLION]);
