/** Which walks of one vertex end where a walk of another does. */

import type { Stage } from "./plan.ts";

/** Each is a dot. Where walks crowd onto a few vertices, the stages end before there are more. */
const MOST_MEETINGS = 60_000;

export interface Meeting {
  /** The numbers of the two walks. */
  row: number;
  column: number;
}

export interface Met {
  /** The meetings by the end of each stage. */
  counts: number[];
  meetings: Meeting[];
}

/** The ends of one vertex's walks, ready to be met. */
export class Ends {
  /** The first walk that ends at each vertex, and for each walk the next one that ends where it does. */
  readonly #first = new Map<number, number>();
  readonly #next: Uint32Array;

  constructor(ends: ArrayLike<number>) {
    this.#next = new Uint32Array(ends.length);
    for (let walk = ends.length - 1; walk >= 0; walk--) {
      const vertex = ends[walk] ?? 0;
      this.#next[walk] = this.#first.get(vertex) ?? ends.length;
      this.#first.set(vertex, walk);
    }
  }

  meetInStages(others: ArrayLike<number>, stages: Stage[]): Met {
    const meetings = this.#meet(others, stages.at(-1)?.walks ?? 0);
    if (!meetings) return this.meetInStages(others, stages.slice(0, -1));
    const within = ({ walks }: Stage): number =>
      meetings.filter(({ row, column }) => Math.max(row, column) < walks).length;
    return { counts: stages.map(within), meetings };
  }

  /** Among the first `walks` walks of both vertices. Undefined if there are too many. */
  #meet(others: ArrayLike<number>, walks: number): Meeting[] | undefined {
    const found: Meeting[] = [];
    for (let column = 0; column < Math.min(walks, others.length); column++) {
      const vertex = others[column] ?? 0;
      for (let row = this.#first.get(vertex) ?? walks; row < walks; row = this.#next[row] ?? walks)
        if (found.push({ row, column }) > MOST_MEETINGS) return undefined;
    }
    return found;
  }
}
