/** Two walkers take one step: where each can land, and a table of all the ways in which both can. */
import { classColor } from "../../draw/ink.ts";
import { type Box, inset, middle, type Point, rows, square } from "../../draw/layout.ts";
import { circle, circles, lines, vertex as mark, rectangle } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import type { Dozen } from "./job.ts";

export type Starts = [number, number];

export const sharedBy = ({ lists }: Dozen, [u, v]: Starts): number[] =>
  (lists[u] ?? []).filter((vertex) => lists[v]?.includes(vertex));

function drawSteps(pen: Pen, box: Box, dozen: Dozen, starts: Starts, share: number): void {
  const { colors, order, lists } = dozen;
  const { ink } = pen;
  const pitch = Math.min(30, box.width / (order.length + 3));
  const { x, y } = middle(box);
  const placeOf = (vertex: number): Point => ({
    x: x + pitch * (order.indexOf(vertex) - (order.length - 1) / 2 + 0.7 * ((colors[vertex] ?? 0) - 1)),
    y,
  });
  const homes = [box.y + 10, box.y + box.height - 10].map((y) => ({ x, y }));
  starts.forEach((start, side) => {
    const home = homes[side] ?? box;
    const steps = (lists[start] ?? []).map((end) => [home, between(home, placeOf(end), share)]);
    lines(pen, steps, { stroke: classColor(ink, colors[start]), width: 1.3, alpha: 0.7 });
    circle(pen, home, 11, { fill: ink.paper, stroke: ink.text, width: 1.5 });
    mark(pen, home, 6, colors[start]);
  });
  circles(pen, sharedBy(dozen, starts).map(placeOf), 0.47 * pitch, {
    fill: ink.accent,
    alpha: 0.3 * share ** 8,
  });
  for (const vertex of order) mark(pen, placeOf(vertex), 0.22 * pitch, colors[vertex], { stroke: ink.paper });
}

function drawTable(pen: Pen, box: Box, { colors, lists }: Dozen, starts: Starts, share: number): void {
  const { ink } = pen;
  const [down = [], across = []] = starts.map((start) => lists[start]);
  const area = square(box);
  const side = area.width / (across.length + 1);
  const cell = (row: number, column: number): Box => ({
    x: area.x + (column + 1) * side,
    y: area.y + (row + 1) * side,
    width: side,
    height: side,
  });
  for (const [column, end] of across.entries()) mark(pen, middle(cell(-1, column)), 0.22 * side, colors[end]);
  down.forEach((own, row) => {
    mark(pen, middle(cell(row, -1)), 0.22 * side, colors[own]);
    across.forEach((end, column) => {
      rectangle(pen, inset(cell(row, column), 1), { fill: ink.neutral, alpha: 0.16 });
      if (end === own)
        rectangle(pen, inset(cell(row, column), 1), {
          fill: ink.accent,
          alpha: clamp(share * down.length - row),
        });
    });
  });
}

/** The steps are taken while `time` goes from 0 to ½, and the table is filled by 1. */
export function drawMeetings(
  pen: Pen,
  box: Box,
  dozen: Dozen,
  starts: Starts,
  tally: string,
  time: number,
): void {
  const [above, below] = rows(inset(box, 2, 0, 24), 0.36, 8);
  drawSteps(pen, above, dozen, starts, phase(time, 0, 0.5));
  drawTable(pen, below, dozen, starts, phase(time, 0.55, 0.4));
  const style = {
    size: 15,
    isBold: true,
    align: "center",
    color: pen.ink.accent,
    alpha: phase(time, 0.85, 0.15),
  } as const;
  pen.text(tally, middle(box).x, box.y + box.height - 10, style);
}
