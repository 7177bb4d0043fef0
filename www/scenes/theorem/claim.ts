/** The theorem's two bounds against λ/d. It names no constants, so these are their shapes, on axes without a scale. */
import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import type { Box } from "../../draw/layout.ts";
import { line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { type Axis, namedTicks, type Plot, plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";
import { claimLabels as labels } from "./words.ts";

/** λ/d as a share of the theorem's limit. The points crowd near 0, where both curves are steep. */
const SHARES = range(81).map((index) => (index / 80) ** 4);

/** √(λ/d), and 1/2 + 1/log(d/λ), with constants that fit the panels. */
const wrongShare = (share: number): number => 0.7 * Math.sqrt(share);
const power = (share: number): number => 0.5 + 0.6 / Math.log(6 / share);

function drawBound(pen: Pen, box: Box, up: Axis, bound: (share: number) => number, label: string): Plot {
  const ticks = namedTicks([0, "0"], [1, labels.limit]);
  const chart = plot(pen, box, { domain: [0, 1], label: labels.across, ...ticks }, up, 26);
  const { accent } = pen.ink;
  const curve = SHARES.map((share) => chart.at(share, bound(share)));
  line(pen, [...curve, chart.at(1, up.domain[0]), chart.at(0, up.domain[0])], { fill: accent, alpha: 0.12 });
  line(pen, curve, { stroke: accent, width: 3 });
  const { x, y } = chart.at(0.62, (up.domain[0] + bound(0.62)) / 2);
  labelWithin(pen, box, label, x, y, { color: accent, isBold: true, hasHalo: false });
  return chart;
}

function drawErrors(pen: Pen, box: Box): undefined {
  const ticks = namedTicks([0, "0"], [wrongShare(1), "1%"]);
  drawBound(pen, box, { domain: [0, 1], label: labels.wrongShare, ...ticks }, wrongShare, labels.errorBound);
}

function drawTime(pen: Pen, box: Box): undefined {
  const ticks = namedTicks([0.5, "√n"], [1, "n"]);
  const chart = drawBound(
    pen,
    box,
    { domain: [0.5, 1.08], label: labels.cost, ...ticks },
    power,
    labels.timeBound,
  );
  chart.horizontal(1, { stroke: pen.ink.neutral, width: 4 });
  const { x, y } = chart.at(0.5, 1);
  labelWithin(pen, box, labels.everything, x, y - 13, { color: pen.ink.muted });
}

export const bounds: Chart[] = [
  { name: labels.errors, title: labels.errors, draw: drawErrors },
  { name: labels.time, title: labels.time, draw: drawTime },
];
