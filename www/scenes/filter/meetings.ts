/** How often endless walks from one vertex would meet those from others, exactly. */
import { range } from "d3-array";
import type { Spectrum } from "planted-coloring";
import type { Subject } from "../../engine/subject.ts";

/**
 * For each partner, by what share that exceeds chance, with each meeting weighted as Algorithm 2 does. Two walks
 * that meet are one walk of twice the length, so this is a column of a power of the matrix.
 */
export function excessMeetings(
  { graph, overview: { m } }: Subject,
  spectrum: Spectrum,
  start: number,
  steps: number,
): (partner: number) => number {
  const column = spectrum.filteredColumn([...range(2 * steps).fill(0), 1], start);
  return (partner) =>
    (2 * m * (column[partner] ?? 0)) / Math.sqrt(graph.degree(start) * graph.degree(partner));
}
