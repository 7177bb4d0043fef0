/** How loud the color and the noise are after each number of steps. */
import { extent } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { type Box, contains, inset } from "../../draw/layout.ts";
import { circle, line, rectangle } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelColumn, labelWithin } from "../../draw/type.ts";
import type { Length } from "./job.ts";

const FAINTEST = 1e-12;

export interface Race {
  lengths: Length[];
  chosen: Length;
  labels: { across: string; color: string; noise: string };
  formatLoudness(loudness: number): string;
  cost(length: Length): string;
}

export function drawRace(
  pen: Pen,
  box: Box,
  { lengths, chosen, labels, formatLoudness, cost }: Race,
): Pointer {
  const { ink } = pen;
  const [least = 1, most = 1] = extent(lengths.flatMap(({ color, noise }) => [color, noise]));
  const lowest = Math.max(FAINTEST, Math.min(0.1, least) / 2);
  const { area, at, valueAt } = plot(
    pen,
    inset(box, 18, 0, 0),
    { domain: [0.5, lengths.length + 0.5], ticks: lengths.map(({ t }) => t), label: labels.across },
    { domain: [lowest, 2 * Math.max(1, most)], isLog: true, format: formatLoudness, label: "" },
    40,
  );
  const [left, right] = [at(chosen.t - 0.5, 1).x, at(chosen.t + 0.5, 1).x];
  rectangle(pen, { ...area, x: left, width: right - left }, { fill: ink.accent, alpha: 0.1 });
  labelWithin(pen, box, cost(chosen), (left + right) / 2, area.y - 11, { isBold: true });

  const ends = (["noise", "color"] as const).map((part) => {
    const color = part === "color" ? ink.accent : ink.muted;
    const points = lengths.map((length) => at(length.t, Math.max(lowest, length[part])));
    line(pen, points, { stroke: color, width: 2, dash: part === "noise" ? [5, 3] : undefined });
    points.forEach((point, index) => {
      circle(pen, point, index + 1 === chosen.t ? 5.5 : 2.5, { fill: color });
    });
    const { x, y } = points.at(-1) ?? area;
    return { text: labels[part], x: x + 9, y, style: { color, isBold: true } };
  });
  labelColumn(pen, area, ends);

  return (point) => {
    const length = lengths[clamp(Math.round(valueAt(point.x)), 1, lengths.length) - 1];
    return contains(area, point) && length
      ? { patch: { t: length.t }, label: cost(length), isDrag: true }
      : undefined;
  };
}
