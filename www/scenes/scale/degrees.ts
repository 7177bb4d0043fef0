import { least } from "d3-array";

/** Times (k − 1)². At k = 3 the paper's slope passes 1 near the third, and the last is that of old links. */
const FACTORS = [24, 60, 100, 250, 750, 2500, 7500];

export const degreesFor = (k: number): number[] => FACTORS.map((factor) => factor * (k - 1) ** 2);

/** The stop nearest to the degree `asked`, or else the highest. */
export function degreeFor(k: number, asked: number | undefined): number {
  const degrees = degreesFor(k);
  return (asked && least(degrees, (d) => Math.abs(Math.log(d / asked)))) ?? Math.max(...degrees);
}
