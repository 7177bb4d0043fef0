/** Every pair of walks as a cell of a rectangle, with a dot where the two meet. */
import { range } from "d3-array";
import { type Box, contains, type Point } from "../../draw/layout.ts";
import { circles, lines, rectangle } from "../../draw/marks.ts";
import { clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import type { Meeting } from "./meetings.ts";
import type { Stage } from "./plan.ts";

/** Rules that are closer than this would hide the dots. */
const LEAST_RULING = 7;
const MOST_ROUND_DOTS = 3000;

export interface Grid {
  n: number;
  stages: Stage[];
  meetings: Meeting[];
  /** They follow what is drawn, also between two stages. */
  labels(across: number, down: number, meetings: number): { above: string; below: string; sameArea: string };
}

/** The walks on show change by a steady factor from one stage to the next. */
function walksAt(stages: Stage[], side: "walks" | "partnerWalks", time: number): number {
  const [from = 1, to = from] = stages.slice(Math.floor(time)).map((stage) => stage[side]);
  return from * (to / from) ** phase(time % 1, 0, 0.7);
}

function rule(pen: Pen, { x, y, width, height }: Box, spacing: number): void {
  if (spacing < LEAST_RULING) return;
  const upright = range(x + spacing, x + width - 1, spacing).map((x) =>
    [y, y + height].map((y) => ({ x, y })),
  );
  const level = range(y + spacing, y + height - 1, spacing).map((y) => [x, x + width].map((x) => ({ x, y })));
  lines(pen, [...upright, ...level], {
    stroke: pen.ink.neutral,
    alpha: 0.7 * clamp(spacing / (4 * LEAST_RULING)),
  });
}

/** `box` is a square, with room for a label above and below. Returns the meeting under a point. */
export function drawGrid(pen: Pen, box: Box, grid: Grid, time: number): (at: Point) => Meeting | undefined {
  const { ink } = pen;
  const [across, down] = [walksAt(grid.stages, "walks", time), walksAt(grid.stages, "partnerWalks", time)];
  const cell = box.width / across;
  const area = { ...box, height: cell * down };
  const place = ({ own, partners }: Meeting): Point => ({
    x: area.x + (own + 0.5) * cell,
    y: area.y + (partners + 0.5) * cell,
  });
  rectangle(pen, area, { fill: ink.neutral, alpha: 0.07 });
  rule(pen, area, cell);

  const shown = grid.meetings.filter(({ own, partners }) => own + 0.5 < across && partners + 0.5 < down);
  const radius = clamp(0.2 * cell * Math.sqrt(grid.n), 0.6, Math.max(4, Math.min(9, cell / 3)));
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
  rectangle(pen, area, { stroke: ink.text });

  const labels = grid.labels(Math.round(across), Math.round(down), shown.length);
  const small = { size: 12, color: ink.muted };
  labelWithin(pen, box, labels.above, area.x + area.width / 2, area.y - 10, small);
  labelWithin(pen, box, labels.below, area.x + area.width / 2, area.y + area.height + 11, small);
  if (across > 4 * down) {
    const side = cell * Math.sqrt(across * down);
    const before = { x: area.x, y: area.y + area.height + 34, width: side, height: side };
    rectangle(pen, before, { stroke: ink.muted, dash: [4, 3] });
    pen.text(labels.sameArea, before.x + side + 8, before.y + side / 2, small);
  }
  return (at) => {
    const isUnder = ({ x, y }: Point): boolean => Math.hypot(x - at.x, y - at.y) <= radius + 2;
    return contains(area, at) ? shown[dots.findIndex(isUnder)] : undefined;
  };
}
