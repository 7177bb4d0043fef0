/** The theorem's two bounds against λ/d. It names no constants, so these are their shapes, on axes without a scale. */
import { range } from "d3-array";
import { type Box, columns, isWide, rows } from "../../draw/layout.ts";
import { line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { type Axis, namedTicks, type Plot, plot } from "../../draw/plot.ts";
import { heading, labelWithin } from "../../draw/type.ts";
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

export function drawClaim(pen: Pen, box: Box): void {
  const [first, second] = isWide(box) ? columns(box, 0.5, 36) : rows(box, 0.5);
  const errors: Axis = {
    domain: [0, 1],
    label: labels.wrongShare,
    ...namedTicks([0, "0"], [wrongShare(1), "1%"]),
  };
  drawBound(pen, heading(pen, first, labels.errors), errors, wrongShare, labels.errorBound);

  const ticks = namedTicks([0.5, "√n"], [1, "n"]);
  const time: Axis = { domain: [0.5, 1.08], label: labels.cost, ...ticks };
  const chart = drawBound(pen, heading(pen, second, labels.time), time, power, labels.timeBound);
  chart.horizontal(1, { stroke: pen.ink.neutral, width: 4 });
  const { x, y } = chart.at(0.5, 1);
  labelWithin(pen, second, labels.everything, x, y - 13, { color: pen.ink.muted });
}
