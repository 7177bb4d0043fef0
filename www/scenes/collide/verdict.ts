import { range, sum } from "d3-array";
import type { Collisions, Kind } from "./job.ts";

/** Each partner of the same color leads each of another, and on average by two standard deviations of luck. */
function isApart({ kinds }: Collisions, stage: number): boolean {
  const countsOf = (kind: Kind): number[] => kinds[kind].map(({ counts }) => counts[stage] ?? 0);
  const [same, different] = [countsOf("same"), countsOf("different")];
  const lead = sum(same) / same.length - sum(different) / different.length;
  const luck = Math.sqrt(sum(same) / same.length ** 2 + sum(different) / different.length ** 2);
  return Math.min(...same) > Math.max(...different) && lead > 2 * luck;
}

/** A lead that a later stage takes back was luck. */
export function tellsApart(data: Collisions, stage: number): boolean {
  return range(stage, data.stages.length).every((later) => isApart(data, later));
}
