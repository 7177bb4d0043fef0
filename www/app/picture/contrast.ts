/** Ranks the pixels of any image so that its three equal thirds still show it. */
import type { Size } from "../../scenes/picture/tones.ts";

/**
 * The surroundings against which a pixel is judged: how far they reach in pixels, how much a difference from them
 * weighs, and the part of it that counts as grain. Chosen by eye on a drawing, a logo, a screenshot and a photograph.
 */
const SURROUNDINGS = [
  // Sets letters off, whatever the shade of their ground.
  { reach: 2.2, weight: 5, grain: 5 },
  // These order a flat background by its distance from what is on it.
  { reach: 5, weight: 0.15, grain: 0 },
  { reach: 40, weight: 0.15, grain: 0 },
];

/** Smooths `count` values from `first` on, there and back, twice. Every value reaches every other. */
function smooth(values: Float64Array, first: number, step: number, count: number, reach: number): void {
  let [at, running] = [first, values[first] ?? 0];
  for (const direction of [step, -step, step, -step]) {
    for (let left = count - 1; left > 0; left--) {
      at += direction;
      running += ((values[at] ?? 0) - running) / reach;
      values[at] = running;
    }
  }
}

function blurred(levels: Uint8Array, { width, height }: Size, reach: number): Float64Array {
  const values = new Float64Array(levels);
  for (let row = 0; row < height; row++) smooth(values, row * width, 1, width, reach);
  for (let column = 0; column < width; column++) smooth(values, column, width, height, reach);
  return values;
}

/**
 * Each level of brightness, pushed away from that of its surroundings. A flat background has to be split among the
 * tones, and this gives its lightest part to what is dark on it, and its darkest part to what is light.
 */
export function againstSurroundings(levels: Uint8Array, size: Size): Float64Array {
  const ranks = new Float64Array(levels);
  for (const { reach, weight, grain } of SURROUNDINGS) {
    blurred(levels, size, reach).forEach((around, at) => {
      const lead = (levels[at] ?? 0) - around;
      ranks[at] = (ranks[at] ?? 0) + weight * Math.sign(lead) * Math.max(0, Math.abs(lead) - grain);
    });
  }
  return ranks;
}
