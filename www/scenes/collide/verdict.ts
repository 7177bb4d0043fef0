import { mean, range, sum } from "d3-array";
import { bestCut, type Cut } from "../../support/overlap.ts";
import type { Collisions, Kind } from "./job.ts";
import { isLopsided } from "./plan.ts";

/** One stray among the 80 partners. */
const MOST_OVERLAP = 0.02;

/** The meetings with each partner that has walks at this stage. */
export function countsAt({ kinds }: Collisions, kind: Kind, stage: number): number[] {
  return kinds[kind].flatMap(({ counts }) => counts[stage] ?? []);
}

export const meanAt = (data: Collisions, kind: Kind, stage: number): number =>
  mean(countsAt(data, kind, stage)) ?? 0;

/** One cut parts the two kinds of partner, whose means differ by over two standard deviations of luck. */
function isApart(data: Collisions, stage: number): boolean {
  const [same, different] = [countsAt(data, "same", stage), countsAt(data, "different", stage)];
  const lead = meanAt(data, "same", stage) - meanAt(data, "different", stage);
  const luck = Math.sqrt(sum(same) / same.length ** 2 + sum(different) / different.length ** 2);
  return bestCut(different, same).overlap <= MOST_OVERLAP && lead > 2 * luck;
}

export const cutAt = (data: Collisions, stage: number): Cut =>
  bestCut(countsAt(data, "different", stage), countsAt(data, "same", stage));

/** The last stage with equally many walks from both sides. */
export const lastEven = ({ stages }: Collisions): number =>
  stages.findLastIndex((stage) => !isLopsided(stage));

/** A lead that a later stage takes back was luck. */
export function tellsApart(data: Collisions, stage: number): boolean {
  return range(stage, lastEven(data) + 1).every((later) => isApart(data, later));
}
