/** How the distances between pairs are spread. */
import { max, maxIndex, quantile, range } from "d3-array";
import type { Box, Point } from "./layout.ts";
import { clamp } from "./motion.ts";
import type { Pen } from "./pen.ts";
import { type Plot, plot } from "./plot.ts";

export interface Pile {
  distances: number[];
  fill: string;
}

/** Stacks the piles. What lies beyond the axis is counted in its first or last bar. */
export function drawHistogram(pen: Pen, box: Box, piles: Pile[], headroom = 1.25): Plot & { peaks: Point[] } {
  const farthest = clamp(
    Math.ceil(
      quantile(
        piles.flatMap(({ distances }) => distances),
        0.99,
      ) ?? 0,
    ),
    3,
    6,
  );
  const width = (box.width > 380 ? 1 : 2) * (farthest > 4 ? 1 / 6 : 1 / 12);
  const bins = range(Math.round(farthest / width));
  let below = bins.map(() => 0);
  const tops = piles.map(({ distances }) => {
    below = [...below];
    for (const distance of distances) {
      const bin = clamp(Math.floor(distance / width), 0, bins.length - 1);
      below[bin] = (below[bin] ?? 0) + 1;
    }
    return below;
  });
  const ticks = box.height < 150 ? { ticks: [], label: "" } : { label: "pairs" };
  const chart = plot(
    pen,
    box,
    { domain: [0, farthest], label: "squared distance (k/n)" },
    { domain: [0, headroom * (max(below) || 1)], ...ticks },
  );
  for (const pile of range(piles.length).reverse()) {
    for (const bin of bins)
      chart.bar(bin * width, (bin + 1) * width, tops[pile]?.[bin] ?? 0, { fill: piles[pile]?.fill });
  }
  const peaks = tops.map((top, pile) => {
    const bin = maxIndex(bins, (bin) => (top[bin] ?? 0) - (tops[pile - 1]?.[bin] ?? 0));
    return chart.at((bin + 0.5) * width, below[bin] ?? 0);
  });
  return { ...chart, peaks };
}
