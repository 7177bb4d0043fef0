/** What λ is: the directions of a vertex's neighbors, end to end, on a ruler that reaches to d. */
import { extent, pairs } from "d3-array";
import { type Box, inset, type Point } from "../../draw/layout.ts";
import { circles, line, lines } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin, paragraph } from "../../draw/type.ts";
import { chainOf } from "./directions.ts";
import type { Spread } from "./job.ts";
import * as words from "./words.ts";

const RULER_HEIGHT = 38;

export function drawChain(pen: Pen, box: Box, spread: Spread): void {
  const { accent, muted, neutral, text } = pen.ink;
  const { d, ratio, neighborTurns } = spread;
  const area = inset(paragraph(pen, box, words.chainTitle(spread)), 4, 4, RULER_HEIGHT, 0);
  const joints = chainOf(neighborTurns);
  const [left = 0, top = 0, bottom = 0] = [extent(joints, ({ x }) => x)[0], ...extent(joints, ({ y }) => y)];
  const unit = Math.min(area.width / (d + 1 - left), area.height / (bottom - top));
  const origin = { x: area.x + (1 - left) * unit, y: area.y + area.height / 2 - (unit * (top + bottom)) / 2 };
  const places = joints.map(({ x, y }) => ({ x: origin.x + unit * x, y: origin.y + unit * y }));
  const end = places.at(-1) ?? origin;
  lines(pen, pairs(places), { stroke: muted });
  circles(pen, places, 1.4, { fill: muted });
  circles(pen, [origin, end], 3.5, { fill: accent });

  const y = area.y + area.height + 8;
  const at = (length: number, offset = 0): Point => ({ x: origin.x + unit * length, y: y + offset });
  line(pen, [at(0), at(d)], { stroke: neutral, width: 8, alpha: 0.35 });
  line(pen, [at(0), { x: end.x, y }], { stroke: accent, width: 8 });
  lines(
    pen,
    [origin, end].map((joint) => [joint, { x: joint.x, y }]),
    { stroke: accent, dash: [2, 3] },
  );
  line(pen, [at(ratio * d, -8), at(ratio * d, 9)], { stroke: text, width: 2 });
  labelWithin(pen, box, words.worstCase(spread), at(ratio * d).x, y + 19, { isBold: true });
}
