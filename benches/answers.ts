import { count, graphName, median, table } from "./format.ts";
import { fast, implicit } from "./graphs.ts";
import { measure } from "./jobs.ts";

const GRAPH = implicit(1e6, 3000);
const QUERIES = [1, 100, 1e4, 1e5, GRAPH.n];

/** What so many answers cost in all, from an oracle that was planned for them. */
export function answers(): string {
  const columns = QUERIES.map((queries) => {
    const { buildProbes, queryProbes } = measure("wasm", "oracle", { ...fast(GRAPH, 3), queries });
    return { name: count(queries), queries, build: median(buildProbes), each: queryProbes };
  });
  return table(
    [`Answers, at ${graphName(GRAPH)}`, ...columns.map(({ name }) => name)],
    [
      ["Build probes", ...columns.map(({ build }) => count(build))],
      ["Probes an answer", ...columns.map(({ each }) => count(each))],
      ["In all", ...columns.map(({ queries, build, each }) => count(build + queries * each))],
    ],
  );
}
