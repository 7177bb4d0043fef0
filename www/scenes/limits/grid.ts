/** The runs of the grid, and the order in which they are made. */
import { cross, range, sort } from "d3-array";
import { cleared, type Patch } from "../../model/fields.ts";
import type { Settings } from "../../model/settings.ts";
import { runKeys } from "../../model/uses.ts";

/** About a factor of √2 apart. All are even, so that n·d is. */
const DEGREES = [6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024];
const MOST_COLUMNS = 12;
export const COLORS = range(2, 9);

export interface Place {
  column: number;
  row: number;
  d: number;
  k: number;
}

/** The highest degrees that leave a random host some freedom. */
export const degreesFor = (n: number): number[] => DEGREES.filter((d) => d <= 0.86 * n).slice(-MOST_COLUMNS);

/** Coarse ones first: every fourth column of every fourth row, then every second, then the rest. */
export function placesFor(n: number): Place[] {
  const degrees = degreesFor(n);
  const places = cross(degrees.entries(), COLORS.entries(), ([column, d], [row, k]) => ({
    column,
    row,
    d,
    k,
  }));
  const fineness = ({ column, row }: Place): number =>
    [4, 2, 1].findIndex((stride) => (column + 2) % stride === 0 && (row + 3) % stride === 0);
  return sort(places, fineness);
}

/** The settings of one run, as the playground takes them. */
export function runAt({ d, k }: Place, { size: n, planting, innerShare, solver, seed }: Settings): Patch {
  const method = solver === "fast" ? solver : undefined;
  return { ...cleared(runKeys), n, d, k, seed, planting, innerShare, method };
}

/**
 * The host degree from which walks carry a signal, by Kesten and Stigum's bound bα² = 1. If planting leaves a share s of
 * the inner edges, a walk can go on in b = (d − 1)(k − 1 + s)/k ways, and a step multiplies the swing by
 * α = (s − 1)/(k − 1 + s).
 */
export const signalDegree = (k: number, s: number): number => 1 + (k * (k - 1 + s)) / (1 - s) ** 2;
