/** The sample's pairs by their squared distance, with a threshold to drag through them. */
import { range } from "d3-array";
import type { Pointer } from "./charts.ts";
import { drawHistogram, type Pile } from "./histogram.ts";
import { type Box, contains, inset } from "./layout.ts";
import { circle, rectangle } from "./marks.ts";
import { clamp } from "./motion.ts";
import type { Pen } from "./pen.ts";
import type { Plot } from "./plot.ts";
import { measure } from "./type.ts";

export const LARGEST_THRESHOLD = 3;
/** The stops of a slider. */
export const THRESHOLDS = range(1, 20 * LARGEST_THRESHOLD + 1).map((twentieths) => twentieths / 20);

export interface Gap {
  piles: Pile[];
  threshold: number | undefined;
  /** Of the threshold. */
  label: string;
  /** The share of their height that the bars have reached. */
  grown?: number;
}

export function drawGap(
  pen: Pen,
  box: Box,
  { piles, threshold, label, grown }: Gap,
): { chart: Plot; pointer: Pointer } {
  const { ink } = pen;
  const chart = drawHistogram(pen, box, piles, { headroom: box.height < 260 ? 1.3 : 1.15, grown });
  const { area } = chart;
  if (threshold !== undefined) {
    const knob = { x: chart.at(threshold, 0).x, y: area.y + 8 };
    rectangle(pen, { ...area, width: knob.x - area.x }, { fill: ink.accent, alpha: 0.08 });
    chart.vertical(threshold, { stroke: ink.accent, width: 2 });
    circle(pen, knob, 7.5, { fill: ink.paper, stroke: ink.accent, width: 2 });
    const style = { isBold: true, hasHalo: true, color: ink.accent };
    const fitsRight = knob.x + 13 + measure(label, style) < box.x + box.width;
    pen.text(label, knob.x + (fitsRight ? 13 : -13), knob.y, {
      ...style,
      align: fitsRight ? "left" : "right",
    });
  }
  const pointer: Pointer = (at) => {
    const dragged = Number(clamp(chart.valueAt(at.x), THRESHOLDS[0], LARGEST_THRESHOLD).toFixed(2));
    return contains(inset(area, -16), at) ? { patch: { threshold: dragged }, isDrag: true } : undefined;
  };
  return { chart, pointer };
}
