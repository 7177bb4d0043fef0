/** Where a walk from one vertex ends after each number of steps, exactly, and how much of that is color. */
import { range, sum } from "d3-array";
import type { Spectrum } from "planted-coloring";
import type { Classes } from "../../engine/classes.ts";
import type { Subject } from "../../engine/subject.ts";

/** All are excesses: by what share a vertex is a likelier end than it is for a very long walk. */
export interface Fading {
  /** Of each drawn vertex. */
  excesses: number[];
  /** The mean of each class. */
  levels: number[];
  /** The root mean squares of the levels, and of the vertices' distances from them. */
  color: number;
  noise: number;
}

export function fadingFrom(
  start: number,
  { graph, overview: { n, m } }: Subject,
  spectrum: Spectrum,
  { colorOf, backdrop }: Classes,
  drawn: number[],
): (steps: number) => Fading {
  const degrees = Float64Array.from(range(n), (vertex) => graph.degree(vertex));
  const colors = Uint8Array.from(range(n), colorOf);
  /** A very long walk ends at a vertex in proportion to its degree, so that is its weight. */
  const byClass = (term: (vertex: number) => number): number[] => {
    const totals = backdrop.sizes.map(() => 0);
    colors.forEach((color, vertex) => {
      totals[color] = (totals[color] ?? 0) + (term(vertex) * (degrees[vertex] ?? 0)) / (2 * m);
    });
    return totals;
  };
  const weights = byClass(() => 1);

  return (steps) => {
    const column = spectrum.filteredColumn([...range(steps).fill(0), 1], start);
    const scale = (vertex: number): number => Math.sqrt((degrees[start] ?? 0) * (degrees[vertex] ?? 0)) || 1;
    const excess = (vertex: number): number => (2 * m * (column[vertex] ?? 0)) / scale(vertex);
    const levels = byClass(excess).map((total, color) => total / (weights[color] || 1));
    const level = (vertex: number): number => levels[colors[vertex] ?? 0] ?? 0;
    const loudness = (part: (vertex: number) => number): number =>
      Math.sqrt(sum(byClass((vertex) => part(vertex) ** 2)));
    return {
      excesses: drawn.map(excess),
      levels,
      color: loudness(level),
      noise: loudness((vertex) => excess(vertex) - level(vertex)),
    };
  };
}
