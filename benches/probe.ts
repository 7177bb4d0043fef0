import { rounded, table } from "./format.ts";
import { BILLION } from "./graphs.ts";
import { measure } from "./jobs.ts";

/** The oracle's time for each probe of the uneven implicit graph, beside the even one. */
export function probe(): string {
  const { graph } = BILLION;
  const rows = (["wasm", "native"] as const).map((platform) => {
    const { times } = measure(platform, "probe", { graphs: [{ ...graph, kind: "even" }, graph], rounds: 40 });
    const [even = Number.NaN, uneven = Number.NaN] = times;
    return [
      platform,
      ...times.map((seconds) => `${rounded(1e9 * seconds)} ns`),
      `${rounded(uneven / even)}×`,
    ];
  });
  return table(["Platform", "Even", "Uneven", "Ratio"], rows);
}
