import { mean, range, sum } from "d3-array";
import { bestCut, type Cut } from "../../support/overlap.ts";
import type { Collisions, Kind } from "./job.ts";
import { isLopsided } from "./plan.ts";

/** The most overlap of piles that are apart, which is one stray among 80 partners, and of those that nearly are. */
const [APART, NEARLY_APART] = [0.02, 0.12];

/** The meetings with each partner that has walks at this stage. */
export function countsAt({ kinds }: Collisions, kind: Kind, stage: number): number[] {
  return kinds[kind].flatMap(({ counts }) => counts[stage] ?? []);
}

export const meanAt = (data: Collisions, kind: Kind, stage: number): number =>
  mean(countsAt(data, kind, stage)) ?? 0;

/** One cut parts the two kinds of partner, whose means differ by over two standard deviations of luck. */
function isApart(data: Collisions, stage: number, mostOverlap: number): boolean {
  const [same, different] = [countsAt(data, "same", stage), countsAt(data, "different", stage)];
  const lead = meanAt(data, "same", stage) - meanAt(data, "different", stage);
  const luck = Math.sqrt(sum(same) / same.length ** 2 + sum(different) / different.length ** 2);
  return bestCut(different, same).overlap <= mostOverlap && lead > 2 * luck;
}

export const cutAt = (data: Collisions, stage: number): Cut =>
  bestCut(countsAt(data, "different", stage), countsAt(data, "same", stage));

/** The last stage with equally many walks from both sides. */
export const lastEven = ({ stages }: Collisions): number =>
  stages.findLastIndex((stage) => !isLopsided(stage));

/** A lead that a later stage takes back was luck. */
const staysApart =
  (mostOverlap: number) =>
  (data: Collisions, stage: number): boolean =>
    range(stage, lastEven(data) + 1).every((later) => isApart(data, later, mostOverlap));

export const tellsApart = staysApart(APART);
export const nearlyTellsApart = staysApart(NEARLY_APART);
