import { mean } from "d3-array";
import type { Run } from "./job.ts";

const FEWEST_SIZES = 3;
const SMALLEST_SPAN = 10;

/** The slope of the least-squares line on logarithmic axes, where there are enough runs to fit one. */
export function slopeOf(runs: Run[], cost: "buildProbes" | "queryProbes"): number | undefined {
  if (runs.length < FEWEST_SIZES || (runs.at(-1)?.n ?? 0) < SMALLEST_SPAN * (runs[0]?.n ?? 0))
    return undefined;
  const average = (term: (x: number, y: number) => number): number =>
    mean(runs, (run) => term(Math.log(run.n), Math.log(run[cost]))) ?? 0;
  const center = average((x) => x);
  return average((x, y) => (x - center) * y) / average((x) => (x - center) ** 2);
}
