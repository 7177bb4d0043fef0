/** The pixels on show. They start without a color, and only the library's answers give them one. */
import type { Ink } from "../../draw/ink.ts";
import type { Raster } from "../../draw/pen.ts";
import type { Size } from "./tones.ts";

const BLANK = 255;

function asPixel(hex: string): number {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...channels, 255).buffer)[0] ?? 0;
}

export class Sheet {
  readonly #size: Size;
  readonly #colors: Uint8Array;
  readonly #image: Raster;
  #ink: Ink | undefined;
  /** The rows that changed since they were last inked. */
  #stale = { from: 0, to: 0 };

  constructor(size: Size) {
    this.#size = size;
    this.#colors = new Uint8Array(size.width * size.height).fill(BLANK);
    this.#image = { ...size, data: new Uint8ClampedArray(4 * size.width * size.height) };
  }

  /** Colors the square of side `block` that has `pixel` at its top left. */
  paint(pixel: number, color: number, block = 1): void {
    const { width, height } = this.#size;
    const top = Math.floor(pixel / width);
    const [across, down] = [Math.min(block, width - (pixel % width)), Math.min(block, height - top)];
    if (block === 1) this.#colors[pixel] = color;
    else
      for (let row = 0; row < down; row++)
        this.#colors.fill(color, pixel + row * width, pixel + row * width + across);
    this.#stale.from = Math.min(this.#stale.from, top);
    this.#stale.to = Math.max(this.#stale.to, top + down);
  }

  raster(ink: Ink): Raster {
    const { width, height } = this.#size;
    const { from, to } = ink === this.#ink ? this.#stale : { from: 0, to: height };
    if (from < to) {
      const inks = new Uint32Array(256).fill(asPixel(ink.neutral));
      inks.set(ink.classes.map(asPixel));
      const [pixels, colors] = [new Uint32Array(this.#image.data.buffer), this.#colors];
      for (let at = from * width; at < to * width; at++) pixels[at] = inks[colors[at] ?? BLANK] ?? 0;
    }
    this.#ink = ink;
    this.#stale = { from: height, to: 0 };
    return this.#image;
  }
}
