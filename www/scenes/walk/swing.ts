/** The share of the walks in each class, step by step, beside what the model predicts. */
import { range } from "d3-array";
import type { Box } from "../../draw/layout.ts";
import { circle, line, vertex } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { heading } from "../../draw/type.ts";
import { percent } from "../../support/format.ts";

export interface Swing {
  k: number;
  startColor: number;
  shares: number[][];
  /** For the class of the start. */
  predicted: number[];
}

export function drawSwing(
  pen: Pen,
  box: Box,
  { k, startColor, shares, predicted }: Swing,
  time: number,
): void {
  const { ink } = pen;
  const steps = range(shares.length);
  const chart = plot(
    pen,
    heading(pen, box, k > 2 ? "The swing dies away" : "Two colors swing forever"),
    { domain: [-0.3, shares.length - 0.7], ticks: steps, label: "steps taken" },
    {
      domain: [-0.04, 1],
      ticks: box.height > 260 ? [0, 0.25, 0.5, 0.75, 1] : [0, 0.5, 1],
      format: percent,
      label: "share of the walks in each class",
    },
    28,
  );
  chart.horizontal(1 / k, { stroke: ink.muted, dash: [2, 3] });
  pen.text(`1/${k}`, chart.area.x + chart.area.width + 4, chart.at(0, 1 / k).y, {
    size: 12,
    color: ink.muted,
  });
  const curve = predicted.map((share, step) => chart.at(step, share));
  line(pen, curve, { stroke: ink.text, width: 1.25, alpha: 0.8 });
  for (const at of curve) circle(pen, at, 9, { fill: ink.paper, stroke: ink.text, width: 1.25 });

  shares.forEach((row, step) => {
    const alpha = phase(time, step - 0.3, 0.3);
    row.forEach((share, color) => {
      if (color !== startColor) vertex(pen, chart.at(step, share), 3.2, color, { alpha: 0.75 * alpha });
    });
    vertex(pen, chart.at(step, row[startColor] ?? 0), 5, startColor, { alpha });
  });

  const key = { x: chart.area.x + chart.area.width - 100, y: chart.at(0, 0.9).y };
  circle(pen, key, 7, { fill: ink.paper, stroke: ink.text, width: 1.25 });
  pen.text("predicted, home", key.x + 14, key.y, { hasHalo: true });
  vertex(pen, { x: key.x, y: key.y + 20 }, 5, startColor);
  pen.text("measured", key.x + 14, key.y + 20, { hasHalo: true });
}
