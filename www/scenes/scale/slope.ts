import { mean } from "d3-array";
import type { Cost } from "./job.ts";

/** One stair alone has the slope ½, so a fit must span several. */
const SMALLEST_SPAN = 1000;

/** The slope of the least-squares line on logarithmic axes, where the sizes are far enough apart to fit one. */
export function slopeOf(costs: Cost[]): number | undefined {
  if ((costs.at(-1)?.n ?? 0) < SMALLEST_SPAN * (costs[0]?.n ?? 1)) return undefined;
  const average = (term: (x: number, y: number) => number): number =>
    mean(costs, ({ n, probes }) => term(Math.log(n), Math.log(probes))) ?? 0;
  const center = average((x) => x);
  return average((x, y) => (x - center) * y) / average((x) => (x - center) ** 2);
}
