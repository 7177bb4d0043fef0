/** Which walks of one vertex end where a walk of another does. */

import { max } from "d3-array";
import type { Stage } from "./plan.ts";

/** Each is a dot. Where walks crowd onto a few vertices, the stages end before there are more. */
const MOST_MEETINGS = 60_000;

export interface Meeting {
  /** The numbers of the two walks: the first vertex's, and the partner's. */
  own: number;
  partners: number;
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
    const meetings = this.#meet(others, stages.at(-1)?.walks ?? 0, mostPartnerWalks(stages));
    if (!meetings) return this.meetInStages(others, stages.slice(0, -1));
    const within = ({ walks, partnerWalks }: Stage): number =>
      meetings.filter(({ own, partners }) => own < walks && partners < partnerWalks).length;
    return { counts: stages.map(within), meetings };
  }

  /** Among the first so many walks of each vertex. Undefined if there are too many. */
  #meet(others: ArrayLike<number>, walks: number, partnerWalks: number): Meeting[] | undefined {
    const found: Meeting[] = [];
    for (let partners = 0; partners < partnerWalks; partners++) {
      const vertex = others[partners] ?? 0;
      for (let own = this.#first.get(vertex) ?? walks; own < walks; own = this.#next[own] ?? walks)
        if (found.push({ own, partners }) > MOST_MEETINGS) return undefined;
    }
    return found;
  }
}

export const mostPartnerWalks = (stages: Stage[]): number => max(stages, (stage) => stage.partnerWalks) ?? 1;
