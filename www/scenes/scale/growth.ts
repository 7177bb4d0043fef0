/** Probes against the number of vertices. */
import type { Box } from "../../draw/layout.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { drawKey, drawSeries, type Look } from "../../draw/series.ts";
import { type Label, labelColumn, labelWithin, measure } from "../../draw/type.ts";
import { nearestPower } from "../../support/format.ts";
import { slopeOf } from "./fit.ts";
import type { Scaling } from "./job.ts";
import { labels, lineName } from "./words.ts";

/** In a narrower chart, names beside the lines would lie on each other. */
const NARROWEST_LABELLED = 450;

export function drawGrowth(pen: Pen, box: Box, { d, sizes, entries, curves }: Scaling, time: number): void {
  const { ink } = pen;
  const lines: (Look & { values: number[] })[] = [
    { name: labels.everything, color: ink.muted, width: 3, dot: 3, values: entries },
  ];
  for (const method of ["paper", "fast"] as const) {
    const { runs } = curves[method];
    for (const cost of runs.length > 0 ? (["buildProbes", "queryProbes"] as const) : []) {
      lines.push({
        name: lineName(method, cost, slopeOf(runs.slice(0, Math.floor(time) + 1), cost)),
        color: method === "paper" ? ink.text : ink.accent,
        dash: cost === "buildProbes" ? [5, 3] : undefined,
        dot: 2.5,
        values: runs.map((run) => run[cost]),
      });
    }
  }

  const [smallest = 1, largest = 1] = [sizes[0], sizes.at(-1)];
  const hasKey = box.width < NARROWEST_LABELLED;
  const chart = plot(
    pen,
    hasKey ? drawKey(pen, box, lines) : box,
    { domain: [smallest / 1.8, largest * 1.3], isLog: true, format: nearestPower, label: labels.vertices },
    { domain: [100, 8 * largest * d], isLog: true, format: nearestPower, label: labels.probes },
  );
  const ahead: Label[] = [];
  for (const line of lines) {
    const points = line.values.map((value, index) => chart.at(sizes[index] ?? 1, Math.max(100, value)));
    const tip = drawSeries(pen, points, line, time);
    if (!tip || hasKey) continue;
    // Nothing lies ahead of a growing line yet. Later its name goes above it, as all lines rise to the right.
    const style = { size: 12, isBold: true, color: line.color };
    const width = measure(line.name, style);
    const isRoomAhead = time <= points.length - 1 && tip.x + 10 + width < box.x + box.width;
    if (isRoomAhead) ahead.push({ text: line.name, x: tip.x + 10, y: tip.y, style });
    else labelWithin(pen, chart.area, line.name, tip.x - width / 2, tip.y - 10, style);
  }
  labelColumn(pen, chart.area, ahead);
}
