/** How the distances between pairs are spread. */
import { max, quantile, range } from "d3-array";
import type { Box } from "../draw/layout.ts";
import { clamp } from "../draw/motion.ts";
import type { Pen } from "../draw/pen.ts";
import { type Plot, plot } from "../draw/plot.ts";

export interface Pile {
  distances: number[];
  fill: string;
}

export const DISTANCE_LABEL = "squared distance (k/n)";

/** Stacks the piles. What lies beyond the axis is counted in its first or last bar. */
export function drawHistogram(pen: Pen, box: Box, piles: Pile[], headroom = 1.25): Plot {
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
    { domain: [0, farthest], label: DISTANCE_LABEL },
    { domain: [0, headroom * (max(below) || 1)], ...ticks },
  );
  for (const pile of range(piles.length).reverse()) {
    for (const bin of bins)
      chart.bar(bin * width, (bin + 1) * width, tops[pile]?.[bin] ?? 0, { fill: piles[pile]?.fill });
  }
  return chart;
}
