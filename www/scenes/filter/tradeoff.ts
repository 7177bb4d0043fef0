/** What each polynomial leaves in error, against the walks that it needs. */
import { extent, group } from "d3-array";
import { format } from "d3-format";
import { type Box, contains, inset, type Point } from "../../draw/layout.ts";
import { circle, circles, line } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";
import { powerOfTen } from "../../support/format.ts";

export interface Choice {
  t: number;
  degree: number;
  error: number;
  walks: number;
}

const DASHES = [undefined, [6, 3], [3, 3], [1, 3]];

/** Returns where each choice is. */
export function drawTradeoff(pen: Pen, box: Box, choices: Choice[], chosen: Choice): Point[] {
  const { ink } = pen;
  const [fewest = 1, most = 1] = extent(choices, ({ walks }) => walks);
  const [least = 1] = extent(choices, ({ error }) => error);
  const errors: [number, number] = [clamp(least / 3, 1e-9, 1e-2), clamp(3 * chosen.error, 30, 1e30)];
  const chart = plot(
    pen,
    box,
    {
      domain: [fewest / 2, most * 2],
      isLog: true,
      format: (value) => powerOfTen(Math.log10(value)),
      label: "walks needed from each vertex",
    },
    {
      domain: errors,
      isLog: true,
      format: (value) => (value < 1e-3 || value > 1e3 ? powerOfTen(Math.log10(value)) : format("~f")(value)),
      label: "error with endless walks (k/n)",
    },
  );
  const place = ({ walks, error }: Choice): Point => chart.at(walks, Math.max(errors[0], error));
  const at = place(chosen);
  pen.clip(inset(chart.area, -4), () => {
    for (const [degree, family] of group(choices, ({ degree }) => degree)) {
      const color = degree === chosen.degree ? ink.accent : ink.neutral;
      line(pen, family.map(place), { stroke: color, width: 1.5, dash: DASHES[degree] });
      circles(pen, family.map(place), 3, { fill: color });
    }
  });
  const labelled = [{ x: at.x, y: at.y - 6 }];
  for (const [degree, family] of group(choices, ({ degree }) => degree)) {
    const end = family.map(place).findLast((point) => contains(chart.area, point));
    if (!end || labelled.some(({ x, y }) => Math.abs(end.x - x) < 54 && Math.abs(end.y - y) < 14)) continue;
    labelWithin(pen, box, `degree ${degree}`, end.x, end.y - 13, { size: 12, color: ink.muted });
    labelled.push(end);
  }
  circle(pen, at, 7.5, { stroke: ink.accent, width: 2.5 });
  labelWithin(pen, chart.area, `t = ${chosen.t}`, at.x, at.y - 19, { isBold: true, color: ink.accent });
  return choices.map(place);
}
