/** Three counts of meetings as bars. The two gaps between them slide down, and end to end they are the distance. */
import { drawHistogram, type Pile } from "../../draw/histogram.ts";
import { type Box, inset, rows } from "../../draw/layout.ts";
import { line, rectangle } from "../../draw/marks.ts";
import { clamp, mix, phase } from "../../draw/motion.ts";
import type { Pen, Style } from "../../draw/pen.ts";
import { labelWithin, measure } from "../../draw/type.ts";
import { fixed } from "../../support/format.ts";
import { STEP } from "./steps.ts";

const THICKNESS = 16;
const MARGIN = 16;

export interface PairPicture {
  /** One vertex with itself, the two with each other, and the other with itself. */
  bars: { label: string; value: number }[];
  verdict: string;
  threshold: number;
  piles: Pile[];
  labels: { chance: string; threshold: string; gap: string };
}

export function drawPair(pen: Pen, box: Box, picture: PairPicture, time: number): void {
  const { bars, verdict, threshold, piles, labels } = picture;
  const { ink } = pen;
  const [top, bottom] = rows(box, 0.42, 6);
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
  const [first = 0, mutual = 0, second = 0] = values;
  const names = Math.max(...bars.map(({ label }) => measure(label))) + 8;
  const track = inset(top, 18, MARGIN, 0, names + MARGIN);
  const [least, most] = [Math.min(-0.45, ...values), Math.max(0.8, ...values)];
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
  const joints = [0, first - mutual, first + second - 2 * mutual].map(onRuler);
  [first, second].forEach((own, side) => {
    const [from, to, y] = [xOf(mutual), xOf(own), yOf(side + 0.5)];
    const bracket = [
      { x: from, y: yOf(1) },
      { x: from, y },
      { x: to, y },
      { x: to, y: yOf(2 * side) },
    ];
    line(pen, bracket, { stroke: ink.accent, width: 1.5, alpha: marked });
    const moving = span(
      mix(from, joints[side] ?? 0, slid),
      mix(to, joints[side + 1] ?? 0, slid),
      mix(y, rulerY, slid),
    );
    rectangle(pen, moving, { fill: ink.accent, stroke: ink.paper, alpha: marked * mix(0.8, 1, slid) });
    const text = `${labels.gap} ${fixed(own - mutual)}`;
    const inside = { size: 12, isBold: true, align: "center", color: ink.paper, alpha: marked } as const;
    if (measure(text, inside) + 6 > Math.min(moving.width, Math.abs(to - from))) return;
    pen.text(text, moving.x + moving.width / 2, moving.y + THICKNESS / 2, inside);
    const [center, half, alpha] = [(from + to) / 2, measure(text, inside) / 2 + 3, slid ** 4];
    rectangle(pen, span(center - half, center + half, y), { fill: ink.paper, alpha });
    pen.text(text, center, y, { ...inside, color: ink.accent, alpha });
  });
  const end = joints[2] ?? 0;
  const style = { size: 14, isBold: true, color: ink.accent, alpha: phase(slid, 0.95, 0.05) };
  mark(end, { stroke: ink.accent, width: 2, alpha: style.alpha });
  labelWithin(pen, ruler.area, verdict, end, rulerY - 20, style);
}
