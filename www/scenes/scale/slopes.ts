/** The slope of each method's cost, against the degree. */
import { least, max } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { type Box, contains } from "../../draw/layout.ts";
import { circles, line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { namedTicks, plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";
import { fixed } from "../../support/format.ts";
import type { Plans } from "./job.ts";
import { slopeOf } from "./slope.ts";
import { labels, looks } from "./words.ts";

export function drawSlopes(pen: Pen, box: Box, all: Plans[], chosen: number): Pointer {
  const look = looks(pen.ink);
  const [lowest = 1, highest = 1] = [all[0]?.d, all.at(-1)?.d];
  const steepest = max(all, ({ paper }) => slopeOf(paper)) ?? 1;
  const chart = plot(
    pen,
    box,
    { domain: [lowest / 1.5, highest * 1.5], isLog: true, label: labels.degree },
    {
      domain: [0.4, Math.max(1.2, steepest + 0.15)],
      ...namedTicks([0.5, "½"], [1, "1"]),
      label: "",
    },
  );
  chart.horizontal(1, { stroke: look.everything.color, width: look.everything.width });
  chart.vertical(chosen, { stroke: pen.ink.neutral, dash: [4, 3] });
  for (const method of ["fast", "paper"] as const) {
    const { color, width } = look[method];
    const points = all.flatMap((plans) => {
      const slope = slopeOf(plans[method]);
      return slope === undefined ? [] : { ...chart.at(plans.d, slope), d: plans.d, slope };
    });
    const here = points.filter(({ d }) => d === chosen);
    line(pen, points, { stroke: color, width });
    circles(pen, here, 5, { fill: color });
    for (const { x, y, slope } of here)
      labelWithin(
        pen,
        chart.area,
        fixed(slope),
        x + (method === "paper" ? 19 : 0),
        y + (method === "paper" ? -13 : 16),
        {
          isBold: true,
          color,
        },
      );
  }
  return (at) => {
    const nearest = least(all, ({ d }) => Math.abs(chart.at(d, 1).x - at.x));
    return nearest && contains(chart.area, at)
      ? { patch: { scaleDegree: nearest.d }, isDrag: true }
      : undefined;
  };
}
