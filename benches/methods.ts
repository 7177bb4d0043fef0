import { count, duration, graphName, median, table } from "./format.ts";
import { stored } from "./graphs.ts";
import { measureBoth } from "./jobs.ts";

/** Dense enough for the threshold of the paper's Algorithm 5. */
const GRAPHS = [stored(600, 200), stored(20_000, 1900)];

/** `paper` beside `fast`. */
export function methods(): string {
  const rows = GRAPHS.flatMap((graph) =>
    (["paper", "fast"] as const).map((method) => {
      const { wasm, native } = measureBoth("oracle", { graph, method, builds: 3, samples: 100 });
      return [
        graphName(graph),
        `\`${method}\``,
        count(median(wasm.buildProbes)),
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
