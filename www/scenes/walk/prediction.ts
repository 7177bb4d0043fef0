import { sum } from "d3-array";
import type { Backdrop } from "../../engine/classes.ts";

/**
 * The share of walkers in the class `home` after 0 to `steps` steps, if each step went to any vertex alike.
 * Where the classes are a coloring, that is any vertex outside the walker's own class.
 */
export function predictHome({ sizes, origin }: Backdrop, home: number, steps: number): number[] {
  const n = sum(sizes);
  const chance = (from: number, to: number): number => {
    if (origin === "arbitrary") return (sizes[to] ?? 0) / n;
    return from === to ? 0 : (sizes[to] ?? 0) / (n - (sizes[from] ?? 0) || 1);
  };
  let shares = sizes.map((_, color): number => (color === home ? 1 : 0));
  const predicted = [1];
  while (predicted.length <= steps) {
    shares = sizes.map((_, to) => sum(shares, (share, from) => share * chance(from, to)));
    predicted.push(shares[home] ?? 0);
  }
  return predicted;
}
