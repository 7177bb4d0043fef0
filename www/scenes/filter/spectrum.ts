/** The eigenvalues of a graph, under the polynomial that filters them. */
import { max, mean, min } from "d3-array";
import { type Box, inset } from "../../draw/layout.ts";
import { circle, line } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";
import { count } from "../../support/format.ts";

export interface FilteredSpectrum {
  n: number;
  eigenvalues: readonly number[];
  bulk: { lower: number; upper: number };
  /** The bulk, in equal bins from −1 to 1. */
  histogram: number[];
  /** p at evenly spaced points from −1 to 1, and at each of the eigenvalues. */
  curve: number[];
  gains: number[];
}

const [LOWEST, HIGHEST] = [-0.45, 1.6];

export function drawSpectrum(
  pen: Pen,
  box: Box,
  { n, eigenvalues, bulk, histogram, curve, gains }: FilteredSpectrum,
): void {
  const { ink } = pen;
  const left = Math.max(-1.04, (min(eigenvalues) ?? -1) - 0.22);
  const chart = plot(
    pen,
    box,
    { domain: [left, 1.05], label: "eigenvalue x" },
    { domain: [LOWEST, HIGHEST], ticks: [0, 1], label: "p(x): how much of it gets through" },
  );
  const tallest = max(histogram) || 1;
  const width = 2 / histogram.length;
  histogram.forEach((height, bin) => {
    const from = bin * width - 1;
    if (from + width >= bulk.lower && from <= bulk.upper)
      chart.bar(from, from + width, (0.8 * height) / tallest, { fill: ink.neutral, alpha: 0.75 });
  });
  const alpha = -1 / eigenvalues.length;
  if (alpha > left) {
    chart.vertical(alpha, { stroke: ink.muted, dash: [2, 3], alpha: 0.6 });
    pen.text("α", chart.at(alpha, 0).x + 5, chart.area.y + 8, { color: ink.muted });
  }
  chart.horizontal(0, { stroke: ink.neutral });

  const points = curve.map((value, index) =>
    chart.at((2 * index) / (curve.length - 1) - 1, clamp(value, -50, 50)),
  );
  pen.clip(inset(chart.area, 0), () => line(pen, points, { stroke: ink.accent, width: 2.5 }));
  eigenvalues.forEach((value, index) => {
    const gain = gains[index] ?? 0;
    const top = chart.at(value, clamp(gain, LOWEST, HIGHEST));
    line(pen, [chart.at(value, 0), top], { stroke: ink.text, width: 1.25 });
    circle(pen, chart.at(value, 0), 4, { fill: ink.text, stroke: ink.paper });
    if (gain < HIGHEST) circle(pen, top, 4.5, { fill: ink.accent, stroke: ink.paper });
  });
  circle(pen, chart.at(1, 0), 4, { fill: ink.paper, stroke: ink.muted, width: 1.5 });

  const isRoomy = chart.area.width > 480;
  const label = (text: string, x: number, y: number, isBold = false): void =>
    labelWithin(pen, chart.area, text, chart.at(x, y).x, chart.at(x, y).y + (y > 0 ? -11 : 16), {
      isBold,
      color: isBold ? ink.text : ink.muted,
    });
  const hold = eigenvalues.length === 1 ? "holds" : "hold";
  const standApart = (max(eigenvalues) ?? 0) < 1.15 * bulk.lower;
  label(
    standApart ? `${eigenvalues.length} ${hold} the colors` : `lowest ${eigenvalues.length}: no gap`,
    mean(eigenvalues) ?? 0,
    0,
    true,
  );
  label(`${count(n - eigenvalues.length - 1)} are noise`, Math.max(0.08, (bulk.lower + bulk.upper) / 2), 0.8);
  label(isRoomy ? "the even spread, subtracted" : "even spread", 1, 0);
}
