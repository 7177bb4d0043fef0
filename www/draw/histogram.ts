/** How the squared distances between pairs are spread. */
import { max, quantile, range } from "d3-array";
import { short } from "../support/format.ts";
import { type Box, inset } from "./layout.ts";
import { rectangle } from "./marks.ts";
import { clamp } from "./motion.ts";
import type { Pen } from "./pen.ts";
import { type Plot, plot } from "./plot.ts";
import { measure } from "./type.ts";

export interface Pile {
  distances: number[];
  fill: string;
  label: string;
}

const LEGEND_HEIGHT = 20;

/** Piles may lie on each other, so their names stand below the chart. Returns the room above. */
function drawLegend(pen: Pen, box: Box, piles: Pile[], alpha: number): Box {
  const y = box.y + box.height - LEGEND_HEIGHT / 2 + 2;
  let x = box.x + 8;
  for (const { fill, label } of piles) {
    rectangle(pen, { x, y: y - 5, width: 10, height: 10 }, { fill, alpha });
    pen.text(label, x + 15, y, { size: 12, alpha });
    x += 29 + measure(label, { size: 12 });
  }
  return inset(box, 0, 0, LEGEND_HEIGHT);
}

/** Stacks the piles. What lies beyond the axis is counted in its first or last bar. */
export function drawHistogram(pen: Pen, box: Box, piles: Pile[], { headroom = 1.1, grown = 1 } = {}): Plot {
  const all = piles.flatMap(({ distances }) => distances);
  const farthest = clamp(Math.ceil(quantile(all, 0.99) ?? 0), 3, 6);
  const width = (box.width > 280 ? 1 : 2) * (farthest > 4 ? 1 / 6 : 1 / 12);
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
  const overflows = all.some((distance) => distance > farthest);
  const format = (value: number): string => `${short(value)}${overflows && value === farthest ? "+" : ""}`;
  const chart = plot(
    pen,
    drawLegend(pen, box, piles, grown),
    { domain: [0, farthest], label: "spectral distance", format },
    { domain: [0, headroom * (max(below) || 1)], ticks: [], label: "" },
  );
  for (const pile of range(piles.length).reverse()) {
    for (const bin of bins)
      chart.bar(bin * width, (bin + 1) * width, grown * (tops[pile]?.[bin] ?? 0), {
        fill: piles[pile]?.fill,
      });
  }
  return chart;
}
