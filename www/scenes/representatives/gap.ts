/** The sample's pairs by their squared distance, with a threshold to drag through them. */
import type { Pointer } from "../../draw/charts.ts";
import { drawHistogram } from "../../draw/histogram.ts";
import { type Box, contains, inset } from "../../draw/layout.ts";
import { circle, rectangle } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";

export const LARGEST_THRESHOLD = 3;

export interface Gap {
  same: number[];
  different: number[];
  threshold: number | undefined;
  labels: { same: string; different: string; threshold: string };
}

export function drawGap(pen: Pen, box: Box, { same, different, threshold, labels }: Gap): Pointer {
  const { ink } = pen;
  const piles = [
    { distances: same, fill: ink.text, label: labels.same },
    { distances: different, fill: ink.neutral, label: labels.different },
  ];
  const chart = drawHistogram(pen, box, piles, { headroom: box.height < 260 ? 1.3 : 1.15 });
  const { area } = chart;
  if (threshold !== undefined) {
    const knob = { x: chart.at(threshold, 0).x, y: area.y + 8 };
    rectangle(pen, { ...area, width: knob.x - area.x }, { fill: ink.accent, alpha: 0.08 });
    chart.vertical(threshold, { stroke: ink.accent, width: 2 });
    circle(pen, knob, 7.5, { fill: ink.paper, stroke: ink.accent, width: 2 });
    const style = { isBold: true, hasHalo: true, color: ink.accent };
    const fitsRight = knob.x + 13 + measure(labels.threshold, style) < box.x + box.width;
    pen.text(labels.threshold, knob.x + (fitsRight ? 13 : -13), knob.y, {
      ...style,
      align: fitsRight ? "left" : "right",
    });
  }
  return (at) => {
    const dragged = Number(clamp(chart.valueAt(at.x), 0, LARGEST_THRESHOLD).toFixed(2));
    return contains(inset(area, -16), at) ? { patch: { threshold: dragged }, isDrag: true } : undefined;
  };
}
