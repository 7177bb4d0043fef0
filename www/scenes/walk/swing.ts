/** The share of the walkers at home, step by step, beside what the sizes of the classes predict. */
import { range } from "d3-array";
import { classColor } from "../../draw/ink.ts";
import type { Box } from "../../draw/layout.ts";
import { line } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { measure } from "../../draw/type.ts";
import { percent } from "../../support/format.ts";

const HALF_BAR = 0.32;

export interface Swing {
  color: number;
  measured: number[];
  predicted: number[];
  /** The share at home once the start is forgotten. */
  forgotten: number;
  labels: { across: string; predicted: string; forgotten: string; unknown: string };
}

export function drawSwing(
  pen: Pen,
  box: Box,
  { color, measured, predicted, forgotten, labels }: Swing,
  time: number,
): void {
  const { ink } = pen;
  const chart = plot(
    pen,
    box,
    { domain: [-0.5, measured.length - 0.5], ticks: range(measured.length), label: labels.across },
    { domain: [0, 1.22], ticks: [], label: "" },
    4,
  );
  chart.horizontal(forgotten, { stroke: ink.muted, dash: [4, 3] });
  const mark = { stroke: ink.text, width: 2 };
  const centered = { align: "center", isBold: true } as const;
  measured.forEach((share, step) => {
    const grown = phase(time, step - 0.6, 0.5);
    const foreseen = predicted[step] ?? 0;
    chart.bar(step - HALF_BAR, step + HALF_BAR, share * grown, { fill: classColor(ink, color) });
    const ends = [-1.3, 1.3].map((side) => chart.at(step + side * HALF_BAR, foreseen));
    if (step > 0) line(pen, ends, { ...mark, alpha: grown });
    const top = chart.at(step, Math.max(share, foreseen));
    pen.text(percent(share), top.x, top.y - 12, { ...centered, hasHalo: true, alpha: grown ** 4 });
    pen.text(labels.unknown, top.x, chart.at(step, 0).y - 14, {
      ...centered,
      color: ink.muted,
      alpha: 1 - Math.min(1, 4 * grown),
    });
  });

  const alpha = phase(time, 0.4, 0.5);
  const key = { x: chart.area.x + chart.area.width - measure(labels.forgotten), y: chart.area.y + 2 };
  line(
    pen,
    [-30, -8].map((offset) => ({ ...key, x: key.x + offset })),
    { ...mark, alpha },
  );
  pen.text(labels.predicted, key.x, key.y, { alpha });
  line(
    pen,
    [-30, -8].map((offset) => ({ x: key.x + offset, y: key.y + 18 })),
    { stroke: ink.muted, dash: [4, 3] },
  );
  pen.text(labels.forgotten, key.x, key.y + 18);
}
