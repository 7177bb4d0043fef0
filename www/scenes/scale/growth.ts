/** Probes against the number of vertices. */
import type { Box } from "../../draw/layout.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { drawKey, drawSeries, type Look } from "../../draw/series.ts";
import { powerOfTen } from "../../support/format.ts";
import { slopeOf } from "./fit.ts";
import type { Scaling } from "./job.ts";
import { labels, lineName } from "./words.ts";

export function drawGrowth(pen: Pen, box: Box, { d, sizes, entries, curves }: Scaling, time: number): void {
  const { ink } = pen;
  const lines: (Look & { values: number[] })[] = [
    { name: labels.everything, color: ink.neutral, width: 3, dot: 3, values: entries },
  ];
  for (const method of ["paper", "fast"] as const) {
    const { runs } = curves[method];
    for (const cost of runs.length > 0 ? (["buildProbes", "queryProbes"] as const) : []) {
      lines.push({
        name: lineName(method, cost, slopeOf(runs, cost)),
        color: method === "paper" ? ink.text : ink.accent,
        dash: cost === "buildProbes" ? [5, 3] : undefined,
        dot: 2.5,
        values: runs.map((run) => run[cost]),
      });
    }
  }

  const [smallest = 1, largest = 1] = [sizes[0], sizes.at(-1)];
  const format = (value: number): string => powerOfTen(Math.log10(value));
  const chart = plot(
    pen,
    drawKey(pen, box, lines),
    { domain: [smallest / 1.3, largest * 1.3], isLog: true, format, label: labels.vertices },
    { domain: [10, 3 * largest * d], isLog: true, format, label: labels.probes },
  );
  for (const line of lines) {
    const points = line.values.map((value, index) => chart.at(sizes[index] ?? 1, Math.max(10, value)));
    drawSeries(pen, points, line, time);
  }
}
