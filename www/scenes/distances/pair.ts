/** Two counts of meetings as bars. The gap between them slides down to a ruler, where it is the distance. */
import { drawHistogram, type Pile } from "../../draw/histogram.ts";
import { type Box, inset, rows } from "../../draw/layout.ts";
import { line, rectangle } from "../../draw/marks.ts";
import { clamp, mix, phase } from "../../draw/motion.ts";
import type { Pen, Style } from "../../draw/pen.ts";
import { labelWithin, measure } from "../../draw/type.ts";
import { STEP } from "./steps.ts";

const THICKNESS = 16;
const MARGIN = 16;

interface Bar {
  label: string;
  value: number;
}

export interface PairPicture {
  /** The meetings of walks from one start, and of those from two, in units in which they differ by the distance. */
  bars: [Bar, Bar];
  verdict: string;
  threshold: number;
  piles: Pile[];
  labels: { chance: string; threshold: string; gap: string };
}

export function drawPair(pen: Pen, box: Box, picture: PairPicture, time: number): void {
  const { bars, verdict, threshold, piles, labels } = picture;
  const { ink } = pen;
  const [top, bottom] = rows(box, 0.38, 6);
  const ruler = drawHistogram(pen, bottom, piles, { headroom: 1.9, grown: phase(time, STEP.all - 1) });
  const onRuler = (distance: number): number =>
    clamp(ruler.at(distance, 0).x, ruler.area.x, ruler.area.x + ruler.area.width);
  const rulerY = ruler.area.y + 0.25 * ruler.area.height + 8;
  const mark = (x: number, style: Style): void =>
    line(
      pen,
      [rulerY - 10, ruler.area.y + ruler.area.height].map((y) => ({ x, y })),
      style,
    );
  mark(onRuler(threshold), { stroke: ink.text, dash: [4, 3] });
  const small = { size: 12, color: ink.muted };
  pen.text(labels.threshold, onRuler(threshold) + 5, ruler.area.y + 0.8 * ruler.area.height, {
    ...small,
    hasHalo: true,
  });

  const values = bars.map(({ value }) => value);
  const [{ value: own }, { value: mutual }] = bars;
  const names = Math.max(...bars.map(({ label }) => measure(label))) + 8;
  const track = inset(top, 18, MARGIN, 0, names + MARGIN);
  const [least, most] = [Math.min(-0.9, ...values), Math.max(1.6, ...values)];
  // The bars share the ruler's unit, unless they would not fit.
  const unit = Math.min(onRuler(1) - onRuler(0), track.width / (most - least));
  const xOf = (value: number): number => track.x + unit * (value - least);
  const yOf = (row: number): number => track.y + ((row + 0.5) * track.height) / bars.length;
  const span = (from: number, to: number, y: number): Box => ({
    x: Math.min(from, to),
    y: y - THICKNESS / 2,
    width: Math.max(1, Math.abs(to - from)),
    height: THICKNESS,
  });

  const grown = phase(time, 0, 0.8);
  bars.forEach(({ label, value }, row) => {
    pen.text(label, top.x, yOf(row));
    rectangle(pen, span(xOf(0), xOf(grown * value), yOf(row)), { fill: ink.accent, alpha: 0.3 });
  });
  line(
    pen,
    [track.y, track.y + track.height].map((y) => ({ x: xOf(0), y })),
    { stroke: ink.muted },
  );
  pen.text(labels.chance, xOf(0), top.y + 8, { ...small, align: "center" });

  const [marked, slid] = [phase(time, STEP.meetings, 0.3), phase(time, STEP.meetings + 0.4, 0.55)];
  if (marked === 0) return;
  const [from, to, y, end] = [xOf(mutual), xOf(own), yOf(0.5), onRuler(own - mutual)];
  const bracket = [
    { x: from, y: yOf(1) },
    { x: from, y },
    { x: to, y },
    { x: to, y: yOf(0) },
  ];
  line(pen, bracket, { stroke: ink.accent, width: 2, alpha: marked });
  const moving = span(mix(from, onRuler(0), slid), mix(to, end, slid), mix(y, rulerY, slid));
  rectangle(pen, moving, { fill: ink.accent, alpha: marked });
  const inside = { size: 12, isBold: true, align: "center", color: ink.paper, alpha: marked } as const;
  const half = measure(labels.gap, inside) / 2 + 3;
  if (2 * half < Math.min(moving.width, Math.abs(to - from))) {
    pen.text(labels.gap, moving.x + moving.width / 2, moving.y + THICKNESS / 2, inside);
    const [center, alpha] = [(from + to) / 2, slid ** 4];
    rectangle(pen, span(center - half, center + half, y), { fill: ink.paper, alpha });
    pen.text(labels.gap, center, y, { ...inside, color: ink.accent, alpha });
  }
  const style = { size: 14, isBold: true, color: ink.accent, alpha: phase(slid, 0.95, 0.05) };
  mark(end, { stroke: ink.accent, width: 2, alpha: style.alpha });
  labelWithin(pen, ruler.area, verdict, end, rulerY - 20, style);
}
