/** Two squares of pairs side by side: one with a partner of the same color, and one with another. */
import type { Pointer } from "../../draw/charts.ts";
import { type Box, columns, inset } from "../../draw/layout.ts";
import { vertex } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";
import { drawGrid, type Grid } from "./grid.ts";
import type { Meeting } from "./meetings.ts";

/** The room for a panel's words: above and below its square, or beside it. */
const [ABOVE, BELOW, BESIDE] = [74, 48, 124];
const ROOT_LABEL = 18;

export interface Panel {
  grid: Grid;
  title: string;
  /** The two vertices, as their classes and in words. */
  colors: [number, number];
  starts: string;
  count: string;
  against: string;
}

function drawPanel(pen: Pen, box: Box, panel: Panel, time: number): ReturnType<typeof drawGrid> {
  const stacked = Math.min(box.width, box.height - ABOVE - BELOW);
  const beside = Math.min(box.width - BESIDE, box.height - ROOT_LABEL);
  const isStacked = stacked >= beside;
  const side = Math.max(1, isStacked ? stacked : beside);
  const top = box.y + (box.height - side - (isStacked ? ABOVE + BELOW : ROOT_LABEL)) / 2;
  const square = { x: box.x, y: top + (isStacked ? ABOVE : ROOT_LABEL), width: side, height: side };
  const words = isStacked ? { ...box, y: top + 10 } : { ...inset(box, 0, 0, 0, side + 10), y: square.y };

  const color = panel.grid.color;
  let rest = paragraph(pen, words, panel.title, { size: 14, isBold: true, color });
  panel.colors.forEach((own, index) => {
    vertex(pen, { x: rest.x + 6 + 15 * index, y: rest.y + 11 }, 5, own);
  });
  rest = paragraph(pen, inset(rest, 2, 0, 0, 32), panel.starts, { color: pen.ink.muted });
  const tally = { ...words, y: isStacked ? square.y + side + 6 : rest.y + 16 };
  paragraph(pen, paragraph(pen, tally, panel.count, { size: 16, isBold: true, color }), panel.against, {
    color: pen.ink.muted,
  });
  return drawGrid(pen, square, panel.grid, time);
}

export function drawComparison(
  pen: Pen,
  box: Box,
  panels: Panel[],
  label: (meeting: Meeting) => string,
  time: number,
): Pointer {
  const halves = columns(box, 0.5, 16);
  const finders = panels.map((panel, index) => drawPanel(pen, halves[index] ?? box, panel, time));
  return (at) => {
    const meeting = finders.map((find) => find(at)).find(Boolean);
    return meeting && { label: label(meeting) };
  };
}
