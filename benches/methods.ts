import { count, duration, graphName, median, table } from "./format.ts";
import { measureOracle, type Size } from "./jobs.ts";

/** Dense enough for the threshold of the paper's Algorithm 5. */
const GRAPHS: Size[] = [
  { n: 600, d: 200, storage: "memory" },
  { n: 20_000, d: 1900, storage: "memory" },
];

/** `paper` beside `fast`. */
export function methods(): string {
  const rows = GRAPHS.flatMap((graph) =>
    (["paper", "fast"] as const).map((method) => {
      const { wasm, native } = measureOracle({ graph, method, builds: 3, queries: 200 });
      return [
        graphName(graph),
        `\`${method}\``,
        count(wasm.buildProbes),
        count(wasm.queryProbes),
        `${duration(median(wasm.builds))} (${duration(median(native.builds))})`,
        `${duration(wasm.query)} (${duration(native.query)})`,
        wasm.accuracy.toFixed(3),
      ];
    }),
  );
  return table(
    ["Graph", "Method", "Build probes", "Query probes", "Build (native)", "Query (native)", "Accuracy"],
    rows,
  );
}
