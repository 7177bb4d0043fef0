/** One query, taken again to be drawn. Replays are not counted as probes. */
import type { Oracle } from "planted-coloring";

const MOST_STEPS = 120;

export interface QueryTrace {
  /** Each is a list of pixels. */
  walks: number[][];
  /** For each walk, the colors of the groups whose walks in the build ended where it did. */
  met: number[][] | undefined;
}

/**
 * For each pixel, one bit for each color whose group's walks ended there. Only single steps are replayed: a query
 * of longer walks has too many to draw. Every member replays the mean number, so about 0.1% of the ends differ.
 */
function buildEnds(oracle: Oracle, palette: number[], pixelCount: number): Uint8Array | undefined {
  const { walks, walkLength, queryLength } = oracle.parameters;
  if (walkLength > 1 || queryLength > 1) return undefined;
  const { sample, groups } = oracle.similarity();
  const ends = new Uint8Array(pixelCount);
  for (const [member, pixel] of sample.entries()) {
    const bit = 1 << (palette[groups[member] ?? 0] ?? 0);
    for (const end of oracle.traceEnds(pixel, { walks, walkLength })) ends[end] = (ends[end] ?? 0) | bit;
  }
  return ends;
}

export function tracer(oracle: Oracle, palette: number[], pixelCount: number): (pixel: number) => QueryTrace {
  let ends: Uint8Array | undefined;
  return (pixel) => {
    ends ??= buildEnds(oracle, palette, pixelCount);
    const walkLength = oracle.parameters.queryLength;
    const steps = Math.min(oracle.explain(pixel).probes.neighbor, MOST_STEPS);
    const walks =
      steps > 0 ? oracle.traceWalks(pixel, { walks: Math.ceil(steps / walkLength), walkLength }) : [];
    const metAt = (end = 0): number[] => [0, 1, 2].filter((color) => (ends?.[end] ?? 0) & (1 << color));
    return { walks, met: ends && walks.map((walk) => metAt(walk.at(-1))) };
  };
}
