/** From the numbers of pairs to points in a plane, in which each color's ideal position is its corner. */
import { median, range } from "d3-array";
import { corner, locate } from "../../draw/embedding.ts";
import type { Point } from "../../draw/layout.ts";
import type { Distances } from "./job.ts";

/** The length of an ideal position of three colors, where dot products are in units of k/n. */
const IDEAL_LENGTH = Math.sqrt(2 / 3);
/** Two arrows that are shorter than this, or nearer to one line, would magnify every error. */
const LEAST_REACH = 0.15;

/** The points that have exactly these dot products with the first two, if those two span a plane. */
export function construct(k: number, dotProducts: number[][], anchors: number[]): Point[] | undefined {
  const [[own = 0, mutual = 0] = [], [, secondOwn = 0] = []] = dotProducts;
  const length = Math.sqrt(own);
  const along = mutual / length;
  const across = Math.sqrt(secondOwn - along ** 2);
  if (k !== 3 || !(length > LEAST_REACH && across > LEAST_REACH)) return undefined;

  // Dot products leave the picture free to turn and flip, so each color goes where other scenes draw it.
  const [firstColor = 0, secondColor = 1] = anchors;
  const axis = corner(firstColor, 3);
  const side = (secondColor - firstColor + 3) % 3 === 1 ? 1 : -1;
  return dotProducts.map(([withFirst = 0, withSecond = 0]) => {
    const x = withFirst / length;
    const y = (side * (withSecond - x * along)) / across;
    return { x: (x * axis.x - y * axis.y) / IDEAL_LENGTH, y: (x * axis.y + y * axis.x) / IDEAL_LENGTH };
  });
}

/** Points for any number of colors, from the squared distances in `matrix` to the representatives. */
export function flatten({ overview: { k }, vertices, anchors }: Distances, matrix: number[]): Point[] {
  const corners = anchors.map((color) => corner(color, k));
  return vertices.map((vertex, row) =>
    locate(matrix.slice(row * vertices.length, (row + 1) * vertices.length), corners, vertex),
  );
}

/** How the squared distances of pairs of one color stand to those of two. */
export interface Piles {
  same: number[];
  different: number[];
  typicalSame: number | undefined;
  typicalDifferent: number | undefined;
  /** At the best cut between the piles, the mean of the two shares that lie on its wrong side. */
  overlap: number;
  /** The median gap between an estimate and the exact value. */
  error: number | undefined;
}

/** Near and far no longer tell the colors apart. */
export const isBlurred = ({ overlap }: Piles): boolean => overlap > 0.12;
/** They do for all but a stray pair. */
export const isClear = ({ overlap }: Piles): boolean => overlap <= 0.01;

function overlapOf(same: number[], different: number[]): number {
  if (different.length === 0) return 0.5;
  if (same.length === 0) return 0;
  const crossings = [
    ...same.map((at) => ({ at, gain: 1 / same.length })),
    ...different.map((at) => ({ at, gain: -1 / different.length })),
  ].sort((a, b) => a.at - b.at);
  let [lead, best] = [0, 0];
  for (const { gain } of crossings) {
    lead += gain;
    best = Math.max(best, lead);
  }
  return Math.max(0, (1 - best) / 2);
}

export function pilesOf({ vertices, sampled, colors, estimated, exact }: Distances): Piles | undefined {
  if (!colors || !estimated) return undefined;
  const pairs = range(sampled).flatMap((a) =>
    range(a).map((b) => ({ at: a * vertices.length + b, isSame: colors[a] === colors[b] })),
  );
  const pile = (isSame: boolean): number[] =>
    pairs.filter((pair) => pair.isSame === isSame).map(({ at }) => estimated[at] ?? 0);
  const [same, different] = [pile(true), pile(false)];
  return {
    same,
    different,
    typicalSame: median(same),
    typicalDifferent: median(different),
    overlap: overlapOf(same, different),
    error: exact && median(pairs, ({ at }) => Math.abs((estimated[at] ?? 0) - (exact[at] ?? 0))),
  };
}
