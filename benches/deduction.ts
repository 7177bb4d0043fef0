// A rival without walks, for three colors. A vertex whose neighbors show two colors has the third, so two colors on
// one edge can set off a chain. It is no part of the library, and an adversary or one inner edge can mislead it.

import type { Graph } from "../js/index.ts";

/** The one color that a set of two, as bits, leaves. */
const THIRD: Record<number, number> = { 3: 2, 5: 1, 6: 0 };

export interface Limits {
  probes: number;
  /** The chain stops once so many vertices have a color. */
  vertices?: number;
  /** The most entries to read of each list. */
  entries?: number;
}

export class Deduction {
  probes = 0;
  /** Of the longest chain. */
  colors = new Map<number, number>();
  readonly #graph: Graph;

  /** Tries one edge after another, from `first` on, until a chain is still alive at a limit. */
  constructor(graph: Graph, first: number, limits: Limits) {
    this.#graph = graph;
    const { probes, vertices = Number.POSITIVE_INFINITY } = limits;
    for (let start = first; this.probes < probes && this.colors.size < vertices; start++) {
      const colors = this.#chain(start % graph.vertexCount, limits);
      if (colors.size > this.colors.size) this.colors = colors;
    }
  }

  /** Reads the list of `vertex` until it has met two colors. Undefined if it never does. */
  color(vertex: number): number | undefined {
    let [found, seen] = [this.colors.get(vertex), 0];
    for (let index = 0, degree = this.#graph.degree(vertex); found === undefined && index < degree; index++) {
      const color = this.colors.get(this.#probe(vertex, index));
      if (color !== undefined) seen |= 1 << color;
      found = THIRD[seen];
    }
    return found;
  }

  #chain(
    start: number,
    { probes, vertices = Number.POSITIVE_INFINITY, entries = Number.POSITIVE_INFINITY }: Limits,
  ) {
    const colors = new Map([start, this.#probe(start, 0)].map((vertex, color) => [vertex, color]));
    const seen = new Map<number, number>();
    // A Map's iterator also visits what is added meanwhile.
    for (const [vertex, color] of colors) {
      if (this.probes >= probes || colors.size >= vertices) break;
      for (let index = Math.min(entries, this.#graph.degree(vertex)); index-- > 0; ) {
        const neighbor = this.#probe(vertex, index);
        const bits = (seen.get(neighbor) ?? 0) | (1 << color);
        seen.set(neighbor, bits);
        const third = THIRD[bits];
        if (third !== undefined) colors.set(neighbor, third);
      }
    }
    return colors;
  }

  #probe(vertex: number, index: number): number {
    this.probes++;
    return this.#graph.neighbor(vertex, index);
  }
}
