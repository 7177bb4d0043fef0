/** Every pair of walks as a cell of a square, with a dot where the two meet. */
import { range } from "d3-array";
import { type Box, contains, type Point } from "../../draw/layout.ts";
import { circles, lines, rectangle } from "../../draw/marks.ts";
import { clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import type { Meeting } from "./meetings.ts";
import type { Stage } from "./plan.ts";

/** Rules that are closer than this would hide the dots. */
const LEAST_RULING = 7;
const MOST_ROUND_DOTS = 3000;

export interface Grid {
  n: number;
  stages: Stage[];
  meetings: Meeting[];
  rootLabel: string;
}

/** The walks on show grow by a steady factor from one stage to the next. */
function walksAt(stages: Stage[], time: number): number {
  const [from = 1, to = from] = stages.slice(Math.floor(time)).map(({ walks }) => walks);
  return from * (to / from) ** phase(time % 1, 0, 0.7);
}

function rule(pen: Pen, area: Box, spacing: number, stroke: string, alpha: number): void {
  if (spacing < LEAST_RULING) return;
  const rules = range(spacing, area.width - 1, spacing).flatMap((offset) => [
    [area.y, area.y + area.height].map((y) => ({ x: area.x + offset, y })),
    [area.x, area.x + area.width].map((x) => ({ x, y: area.y + offset })),
  ]);
  lines(pen, rules, { stroke, alpha: alpha * clamp(spacing / (4 * LEAST_RULING)) });
}

/** `area` is a square. Returns the meeting under a point. */
export function drawGrid(pen: Pen, area: Box, grid: Grid, time: number): (at: Point) => Meeting | undefined {
  const { ink } = pen;
  const walks = walksAt(grid.stages, time);
  const cell = area.width / walks;
  const tile = cell * Math.round(Math.sqrt(grid.n));
  const place = ({ row, column }: Meeting): Point => ({
    x: area.x + (column + 0.5) * cell,
    y: area.y + (row + 0.5) * cell,
  });

  rectangle(pen, area, { fill: ink.neutral, alpha: 0.07 });
  rule(pen, area, cell, ink.neutral, 0.7);
  rule(pen, area, tile, ink.muted, 0.6);

  const shown = grid.meetings.filter(({ row, column }) => Math.max(row, column) + 0.5 < walks);
  const radius = clamp(
    (0.2 * area.width * Math.sqrt(grid.n)) / walks,
    0.35,
    Math.max(4, Math.min(9, cell / 3)),
  );
  const dots = shown.map(place);
  if (dots.length <= MOST_ROUND_DOTS) circles(pen, dots, radius, { fill: ink.accent });
  else {
    pen.shape(
      (path) => {
        for (const { x, y } of dots) path.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      },
      { fill: ink.accent },
    );
  }
  rectangle(pen, area, { stroke: ink.neutral });

  if (tile <= area.width + 0.5) {
    rectangle(pen, { ...area, width: tile, height: tile }, { stroke: ink.text, width: 2 });
    pen.text(grid.rootLabel, area.x + (tile > 30 ? tile / 2 : 0), area.y - 9, {
      size: 12,
      isBold: true,
      align: tile > 30 ? "center" : "left",
    });
  }
  return (at) => {
    const isUnder = ({ x, y }: Point): boolean => Math.hypot(x - at.x, y - at.y) <= radius + 2;
    return contains(area, at) ? shown[dots.findIndex(isUnder)] : undefined;
  };
}
