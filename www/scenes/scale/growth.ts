/** Probes against the number of vertices: a staircase of plans, with a filled point for each that ran. */
import type { Method } from "planted-coloring";
import type { Box } from "../../draw/layout.ts";
import { circles, line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { nearestPower } from "../../support/format.ts";
import type { Cost, Plans, Run } from "./job.ts";
import { drawKey } from "./key.ts";
import { labels, looks } from "./words.ts";

/** `most` is the top of the axis, which stays put while the degree moves. */
export function drawGrowth(
  pen: Pen,
  box: Box,
  plans: Plans,
  runs: Record<Method, Run[]>,
  most: number,
): void {
  const look = looks(pen.ink);
  const chart = plot(
    pen,
    drawKey(pen, box, Object.values(look)),
    { domain: [700, 1.5e12], isLog: true, format: nearestPower, label: labels.vertices },
    { domain: [1e3, most], isLog: true, format: nearestPower, label: labels.probes },
  );
  const place = ({ n, probes }: Cost) => chart.at(n, probes);
  pen.clip(chart.area, () => {
    line(pen, plans.everything.map(place), { stroke: look.everything.color, width: look.everything.width });
    for (const method of ["fast", "paper"] as const) {
      const { color, width } = look[method];
      const ran = new Set(runs[method].map(({ n }) => n));
      const planned = plans[method].filter(({ n, isPowerOfTen }) => isPowerOfTen && !ran.has(n));
      line(pen, plans[method].map(place), { stroke: color, width });
      circles(pen, planned.map(place), 3.5, { fill: pen.ink.paper, stroke: color, width: 1.5 });
      circles(pen, runs[method].map(place), 5, { fill: color });
    }
  });
}
