/** Probes against the number of vertices. */
import { max, min } from "d3-array";
import type { Box, Point } from "../../draw/layout.ts";
import { circles, line } from "../../draw/marks.ts";
import { between, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { fixed, short } from "../../support/format.ts";

export interface Costs {
  n: number;
  entries: number;
  buildProbes: number;
  queryProbes: number;
}

export function drawGrowth(
  pen: Pen,
  box: Box,
  { runs, sizes, slope }: { runs: Costs[]; sizes: number[]; slope: number | undefined },
  time: number,
): void {
  const { ink } = pen;
  const lowest = 10 ** Math.floor(Math.log10(Math.min(99, min(runs, (run) => run.queryProbes) || 1)));
  const highest = Math.max(1e13, 2 * (max(runs, (run) => run.entries) ?? 0));
  const chart = plot(
    pen,
    box,
    {
      domain: [(sizes[0] ?? 1) / 1.6, (sizes.at(-1) ?? 1) * 1.3],
      isLog: true,
      format: short,
      label: "vertices, n",
    },
    { domain: [lowest, highest], isLog: true, format: short, label: "probes" },
    88,
  );
  const series = [
    { value: (run: Costs) => run.entries, color: ink.muted, name: "whole graph", note: "2 × edges" },
    { value: (run: Costs) => run.buildProbes, color: ink.text, name: "setting up", note: "once" },
    {
      value: (run: Costs) => run.queryProbes,
      color: ink.accent,
      name: "one query",
      note: slope === undefined ? "" : `slope ${fixed(slope)}`,
    },
  ].map((each) => {
    const points = runs.map((run) => chart.at(run.n, each.value(run)));
    const reached = points.slice(0, Math.floor(time) + 1);
    const last: Point = reached.at(-1) ?? box;
    return { ...each, reached, tip: between(last, points[reached.length] ?? last, phase(time % 1, 0)) };
  });

  const hasNotes = chart.area.height > 200;
  let free = Number.NEGATIVE_INFINITY;
  for (const { color, name, note, reached, tip } of series.sort((a, b) => a.tip.y - b.tip.y)) {
    line(pen, [...reached, tip], { stroke: color, width: color === ink.accent ? 2.5 : 1.75 });
    circles(pen, reached, 3.5, { fill: color, stroke: ink.paper });
    const y = Math.max(tip.y, free);
    const hasNote = hasNotes || color === ink.accent;
    pen.text(name, tip.x + 9, y, { color, isBold: true, hasHalo: true });
    if (hasNote) pen.text(note, tip.x + 9, y + 15, { color, size: 12, hasHalo: true });
    free = y + (hasNote ? 31 : 16);
  }
}
