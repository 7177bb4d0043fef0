import { count, duration, graphName, median, percent, table } from "./format.ts";
import { fast, implicit } from "./graphs.ts";
import { measure } from "./jobs.ts";

const GRAPH = implicit(1e6, 3000);

/** What so many answers cost in all, from an oracle that was planned for them. */
export function answers(): string {
  const all = measure("wasm", "colorAll", { graph: GRAPH, runs: 3 });
  const total = (probes: number) => [count(probes), percent(probes / all.volume)];
  const rows = [1, 10, 100, 1e3, 1e4, 1e5, GRAPH.n].map((queries) => {
    const run = measure("wasm", "oracle", { ...fast(GRAPH, 3), queries });
    return [
      `${count(queries)}, by \`color\``,
      count(run.buildProbes),
      count(run.queryProbes),
      ...total(run.buildProbes + queries * run.queryProbes),
      run.accuracy.toFixed(3),
      duration(median(run.builds) + queries * run.query),
    ];
  });
  rows.push(
    [
      "All, by `colorAll`",
      count(all.buildProbes),
      count(all.probes / GRAPH.n),
      ...total(all.buildProbes + all.probes),
      (1 - all.wrong / GRAPH.n).toFixed(3),
      duration(median(all.times)),
    ],
    ["Reading the graph", "", count(all.volume / GRAPH.n), ...total(all.volume), "", ""],
  );
  const header = ["Answers", "Build probes", "Probes an answer", "In all", "Share of 2m", "Accuracy", "Time"];
  return `${table(header, rows)}\n\n${graphName(GRAPH)}.`;
}
