import { median, rounded, table } from "./format.ts";
import { BILLION } from "./graphs.ts";
import { type Measured, measureBoth } from "./jobs.ts";

const PHASES: Record<string, (figures: Measured<"oracle">) => number> = {
  Build: ({ builds, buildProbes }) => median(builds) / buildProbes,
  Query: ({ query, queryProbes }) => query / queryProbes,
};

/** The oracle's time for each probe of the uneven implicit graph, beside the even one. */
export function probe(): string {
  const uneven = measureBoth("oracle", BILLION);
  const even = measureBoth("oracle", { ...BILLION, graph: { ...BILLION.graph, kind: "even" }, samples: 300 });
  const rows = (["wasm", "native"] as const).flatMap((platform) =>
    Object.entries(PHASES).map(([phase, timeOf]) => {
      const times = [timeOf(even[platform]), timeOf(uneven[platform])] as const;
      const nanoseconds = times.map((seconds) => `${rounded(1e9 * seconds)} ns`);
      return [platform, phase, ...nanoseconds, `${rounded(times[1] / times[0])}×`];
    }),
  );
  return table(["Platform", "Phase", "Even", "Uneven", "Ratio"], rows);
}
