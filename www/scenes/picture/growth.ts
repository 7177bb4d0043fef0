/** Replays `colorAll`: pixels appear in the order in which they became known. */
import { bisector } from "d3-array";
import { mix } from "../../draw/motion.ts";
import type { Revealed } from "./job.ts";
import { Sheet } from "./sheet.ts";
import type { Size } from "./tones.ts";

const byKnown = bisector((milestone: { known: number }) => milestone.known);

export class Growth {
  readonly revealed: Revealed;
  readonly #size: Size;
  #sheet: Sheet;
  #painted = 0;

  constructor(revealed: Revealed, size: Size) {
    this.revealed = revealed;
    this.#size = size;
    this.#sheet = new Sheet(size);
  }

  /** The pace is ours: slow at first, so that the few first pixels can be seen. */
  knownAt(share: number): number {
    const { sparks, order } = this.revealed.trace;
    return Math.round(mix(sparks.length, order.length, share ** 4));
  }

  /** The probes that the call had taken at its first milestone with so many pixels known. */
  probesAt(known: number): number {
    const { trace, probes } = this.revealed;
    return trace.milestones[byKnown.left(trace.milestones, known)]?.probes ?? probes;
  }

  sheetAt(known: number): Sheet {
    if (known < this.#painted) [this.#sheet, this.#painted] = [new Sheet(this.#size), 0];
    const { colors, trace } = this.revealed;
    for (const pixel of trace.order.subarray(this.#painted, known))
      this.#sheet.paint(pixel, colors[pixel] ?? 0);
    this.#painted = known;
    return this.#sheet;
  }
}
