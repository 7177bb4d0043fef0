/** The eigenvalues of a graph, under the polynomial that filters them. */
import { max, min } from "d3-array";
import { type Box, inset } from "../../draw/layout.ts";
import { legend, lineMark } from "../../draw/legend.ts";
import { circle, line, rectangle } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { fixed } from "../../support/format.ts";
import type { Design, Designs } from "./designs.ts";

const [LOWEST, HIGHEST] = [-0.45, 1.6];

export type SpectrumLabels = Record<"lowest" | "others" | "curve" | "across" | "alpha", string>;

export function drawSpectrum(
  pen: Pen,
  box: Box,
  { eigenvalues, bulk, histogram }: Designs,
  { curve, gains }: Design,
  labels: SpectrumLabels,
): void {
  const { ink } = pen;
  const [dot, bar, stroke] = [
    { fill: ink.text, stroke: ink.paper },
    { fill: ink.neutral },
    { stroke: ink.accent, width: 2.5 },
  ];
  const body = legend(pen, box, [
    { text: labels.lowest, mark: (at) => circle(pen, at, 4.5, dot) },
    {
      text: labels.others,
      mark: ({ x, y }) => rectangle(pen, { x: x - 5, y: y - 5, width: 10, height: 10 }, bar),
    },
    { text: labels.curve, mark: lineMark(pen, stroke) },
  ]);
  const alpha = -1 / eigenvalues.length;
  const left = Math.max(-1.04, 1.3 * Math.min(alpha, min(eigenvalues) ?? 0));
  const right = Math.min(1.04, Math.max(-left, 1.1 * bulk.upper));
  const chart = plot(
    pen,
    body,
    {
      domain: [left, right],
      ticks: alpha > 0.35 * left ? [0] : [alpha, 0, -alpha],
      format: (value) => (value === alpha ? `${labels.alpha} = ${fixed(value)}` : fixed(value, value && 2)),
      label: labels.across,
    },
    { domain: [LOWEST, HIGHEST], ticks: [0, 1], label: "" },
  );
  const tallest = max(histogram) || 1;
  const width = 2 / histogram.length;
  chart.vertical(alpha, { stroke: ink.muted, dash: [2, 3], alpha: 0.6 });
  pen.clip(inset(chart.area, 0), () => {
    histogram.forEach((height, bin) => {
      if (height > 0) chart.bar(bin * width - 1, (bin + 1) * width - 1, (0.8 * height) / tallest, bar);
    });
    chart.horizontal(0, { stroke: ink.neutral });
    const points = curve.map((value, index) =>
      chart.at((2 * index) / (curve.length - 1) - 1, clamp(value, -50, 50)),
    );
    line(pen, points, stroke);
  });
  eigenvalues.forEach((value, index) => {
    const gain = gains[index] ?? 0;
    const top = chart.at(value, clamp(gain, LOWEST, HIGHEST));
    line(pen, [chart.at(value, 0), top], { stroke: ink.text, width: 1.25 });
    circle(pen, chart.at(value, 0), 4.5, dot);
    if (gain < HIGHEST) circle(pen, top, 4.5, { fill: ink.accent, stroke: ink.paper });
  });
}
