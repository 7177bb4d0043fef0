/** The dot products of some vertices with the first two. */
import { type Box, inset } from "../../draw/layout.ts";
import { rectangle, vertex } from "../../draw/marks.ts";
import { clamp, stepAt } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";
import { signed } from "../../support/format.ts";
import { STEP } from "./steps.ts";

const LEAST_PITCH = 21;
const MOST_ROWS = 9;

export interface Row {
  name: string;
  color: number | undefined;
  dotProducts: [number, number];
}

export interface Table {
  /** The first two vertices, the chosen one, and then others. */
  rows: Row[];
  columns: string[];
  /** What stands below the first `shown` rows. */
  footer(shown: number): string;
}

/** Whether the arrow that is being drawn comes from this cell. */
function isInUse(row: number, column: number, step: number): boolean {
  return row + 1 === step && step <= STEP.chosen && column <= row;
}

/** Returns the box of each row that there was room for. */
export function drawTable(pen: Pen, box: Box, { rows, columns, footer }: Table, time: number): Box[] {
  const { ink } = pen;
  const shown = rows.slice(0, clamp(Math.floor(box.height / LEAST_PITCH) - 2, 3, MOST_ROWS));
  const pitch = Math.min(32, box.height / (shown.length + 2));
  const names = Math.min(0.45 * box.width, 28 + Math.max(...shown.map(({ name }) => measure(name))));
  const width = Math.min(104, (box.width - names) / 2);
  const step = stepAt(time);

  columns.forEach((title, column) => {
    const style = { size: 12, color: ink.muted, align: "center" } as const;
    pen.text(title, box.x + names + (column + 0.5) * width, box.y + pitch / 2, style);
  });
  pen.text(footer(shown.length), box.x, box.y + (shown.length + 1.5) * pitch, { size: 12, color: ink.muted });
  return shown.map(({ name, color, dotProducts }, row) => {
    const line = { x: box.x, y: box.y + (row + 1) * pitch, width: names + 2 * width, height: pitch };
    const y = line.y + pitch / 2;
    const isChosen = row === 2 && step >= STEP.chosen;
    vertex(pen, { x: box.x + 7, y }, 4.5, step >= STEP.colors ? color : undefined);
    pen.text(name, box.x + 19, y, { isBold: isChosen, color: isChosen ? ink.accent : ink.text });
    dotProducts.forEach((value, column) => {
      const cell = inset({ ...line, x: box.x + names + column * width, width }, 1.5);
      const isBold = isInUse(row, column, step);
      const fill = value > 0 ? ink.accent : ink.neutral;
      rectangle(pen, cell, { fill, alpha: clamp(0.42 * Math.abs(value), 0.04, 0.3) });
      if (isBold) rectangle(pen, cell, { stroke: ink.text, width: 2 });
      pen.text(signed(value), cell.x + cell.width / 2, y, { align: "center", isBold });
    });
    return line;
  });
}
