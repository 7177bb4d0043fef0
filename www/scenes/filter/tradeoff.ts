/** What each polynomial leaves in error, against the walks that it needs. */
import { extent, group } from "d3-array";
import { format } from "d3-format";
import type { Pointer } from "../../draw/charts.ts";
import { type Box, inset, nearest, type Point } from "../../draw/layout.ts";
import { legend } from "../../draw/legend.ts";
import { circle, circles, line } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { nearestPower } from "../../support/format.ts";
import type { Design } from "./designs.ts";

export type TradeoffLabels = Record<"chosen" | "family" | "others" | "across" | "up", string>;

export function drawTradeoff(
  pen: Pen,
  box: Box,
  designs: Design[],
  chosen: Design,
  labels: TradeoffLabels,
  name: (design: Design) => string,
): Pointer {
  const { ink } = pen;
  const ring = (at: Point): void => circle(pen, at, 7, { stroke: ink.accent, width: 2.5 });
  const body = legend(pen, box, [
    { text: labels.chosen, mark: ring },
    { text: labels.family, mark: (at) => circle(pen, at, 3, { fill: ink.accent }) },
    { text: labels.others, mark: (at) => circle(pen, at, 3, { fill: ink.neutral }) },
  ]);
  // The planner stops counting there.
  const choices = designs.filter((each) => each === chosen || each.walks < Number.MAX_SAFE_INTEGER);
  const [fewest = 1, most = 1] = extent(choices, ({ walks }) => walks);
  const [least = 1] = extent(choices, ({ error }) => error);
  const errors: [number, number] = [clamp(least / 3, 1e-9, 1e-2), clamp(3 * chosen.error, 30, 1e30)];
  const chart = plot(
    pen,
    body,
    { domain: [fewest / 2, most * 2], isLog: true, format: nearestPower, label: labels.across },
    {
      domain: errors,
      isLog: true,
      format: (value) => (value < 1e-3 || value > 1e3 ? nearestPower(value) : format("~f")(value)),
      label: labels.up,
    },
  );
  const place = ({ walks, error }: Design): Point => chart.at(walks, Math.max(errors[0], error));
  pen.clip(inset(chart.area, -4), () => {
    for (const [degree, family] of group(choices, ({ degree }) => degree)) {
      const color = degree === chosen.degree ? ink.accent : ink.neutral;
      line(pen, family.map(place), { stroke: color, width: 1.5 });
      circles(pen, family.map(place), 3, { fill: color });
    }
  });
  ring(place(chosen));
  return (at) => {
    const picked = choices[nearest(choices.map(place), at) ?? -1];
    return picked && { patch: { t: picked.t, degree: picked.degree, deep: true }, label: name(picked) };
  };
}
