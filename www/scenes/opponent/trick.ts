/** The rules of the game, as three sketches of one vertex with its neighbors. */
import { around, type Box, cell, inset } from "../../draw/layout.ts";
import { lines, vertex as mark } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";
import { drawPick } from "./board.ts";
import { A, B, C } from "./game.ts";
import { rules } from "./words.ts";

/** The classes of the neighbors in each sketch. */
const NEIGHBORS = [[B, C, B, C, B, C], Array(6).fill(B), Array(6).fill(undefined)] as const;

export function drawTrick(pen: Pen, box: Box): void {
  rules.forEach(({ title, text }, row) => {
    const room = cell(box, [0, 1], [row, rules.length], 4);
    const reach = Math.min(36, 0.42 * room.height);
    const hub = { x: room.x + 1.3 * reach, y: room.y + room.height / 2 };
    (NEIGHBORS[row] ?? []).forEach((color: number | undefined, index) => {
      const end = around(hub, reach, (index + 0.5) / 6);
      lines(pen, [[hub, end]], { stroke: pen.ink.muted });
      mark(pen, end, reach / 6, color);
    });
    if (row === 0) mark(pen, hub, reach / 3.2, A);
    else drawPick(pen, hub, reach / 3.2);
    const beside = inset(room, Math.max(0, room.height / 2 - 36), 0, 0, 2.6 * reach + 12);
    paragraph(pen, paragraph(pen, beside, title, { isBold: true }), text);
  });
}
