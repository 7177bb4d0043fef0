import { mean } from "d3-array";

/** The slope of the least-squares line through two or more points, on logarithmic axes. */
export function fittedExponent(points: [x: number, y: number][]): number {
  const average = (term: (x: number, y: number) => number): number =>
    mean(points, ([x, y]) => term(Math.log(x), Math.log(y))) ?? 0;
  const center = average((x) => x);
  return average((x, y) => (x - center) * y) / average((x) => (x - center) ** 2);
}
