/** The pixels that the brush has touched and that are yet to be asked for, coarse ones first. */
import type { Point } from "../../draw/layout.ts";
import type { Size } from "../../scenes/picture/tones.ts";

const TILE = 8;

/** A tile is asked for in rounds. Each answer stands for a block of this side until the next round. */
const ROUNDS = [8, 4, 2, 1].map((block) => {
  const offsets: Point[] = [];
  for (let y = 0; y < TILE; y += block) {
    for (let x = 0; x < TILE; x += block) {
      const isAskedEarlier = block < TILE && x % (2 * block) === 0 && y % (2 * block) === 0;
      if (!isAskedEarlier) offsets.push({ x, y });
    }
  }
  return { block, offsets };
});

export interface Batch {
  pixels: Uint32Array;
  blocks: Uint8Array;
}

export class Backlog {
  readonly #size: Size;
  readonly #touched = new Set<number>();
  /** For each round, the corners of the tiles that wait for it, the newest last. */
  readonly #waiting: Point[][] = ROUNDS.map(() => []);

  constructor(size: Size) {
    this.#size = size;
  }

  touch(center: Point, radius: number): void {
    const { width, height } = this.#size;
    const first = (at: number): number => Math.max(0, TILE * Math.floor((at - radius) / TILE));
    for (let y = first(center.y); y < Math.min(height, center.y + radius); y += TILE) {
      for (let x = first(center.x); x < Math.min(width, center.x + radius); x += TILE) {
        const isUnder = Math.hypot(x + TILE / 2 - center.x, y + TILE / 2 - center.y) <= radius;
        if (!isUnder || this.#touched.has(y * width + x)) continue;
        this.#touched.add(y * width + x);
        this.#waiting[0]?.push({ x, y });
      }
    }
  }

  /** About `most` pixels, in the order in which to paint them. */
  take(most: number): Batch {
    const { width, height } = this.#size;
    const [pixels, blocks]: [number[], number[]] = [[], []];
    ROUNDS.forEach(({ block, offsets }, round) => {
      while (pixels.length < most) {
        const corner = this.#waiting[round]?.pop();
        if (!corner) return;
        this.#waiting[round + 1]?.push(corner);
        for (const offset of offsets) {
          const [x, y] = [corner.x + offset.x, corner.y + offset.y];
          if (x >= width || y >= height) continue;
          pixels.push(y * width + x);
          blocks.push(block);
        }
      }
    });
    return { pixels: Uint32Array.from(pixels), blocks: Uint8Array.from(blocks) };
  }
}
