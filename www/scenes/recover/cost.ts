/** One number of probes as a part of another, magnified a hundred times over until it can be seen. */
import { range } from "d3-array";
import { type Box, inset, type Point } from "../../draw/layout.ts";
import { lines, rectangle } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";

/** A square has this many cells along each side. */
const CELLS = 10;
/** Less than this much of a cell is hard to see. */
const LEAST_VISIBLE = 0.3;
const TEXT_HEIGHT = 38;

export interface Amount {
  probes: number;
  name: string;
  text: string;
}

export interface Cost {
  graph: Amount;
  oracle: Amount;
  /** The words for one cell of the square before, which holds so many probes. */
  magnified(probes: number): Amount;
}

interface Panel {
  square: Box;
  label: Box;
}

/** The squares run along the longer side of `box`, and the key to the last one comes after them. */
function layOut(box: Box, count: number): { panels: Panel[]; key: Box } {
  if (box.width > 1.5 * box.height) {
    const pitch = Math.min((box.width - 130) / count, box.height + 10);
    const side = Math.min(pitch - 28, box.height - TEXT_HEIGHT);
    const left = box.x + (box.width - count * pitch - 130) / 2;
    const panels = range(count).map((index) => ({
      label: { ...box, x: left + index * pitch, width: pitch - 8 },
      square: { x: left + index * pitch, y: box.y + TEXT_HEIGHT, width: side, height: side },
    }));
    const x = left + (count - 1) * pitch + side + 12;
    return { panels, key: { x, y: box.y + side - 16, width: box.x + box.width - x, height: TEXT_HEIGHT } };
  }
  const pitch = Math.min((box.height - TEXT_HEIGHT) / count, box.width + TEXT_HEIGHT + 8);
  const isBeside = count > 1;
  const side = isBeside ? Math.min(pitch - 14, box.width - 118) : pitch - TEXT_HEIGHT - 8;
  const panels = range(count).map((index) => {
    const row = inset(box, index * pitch, 0, 0);
    const square = { x: box.x, y: row.y + (isBeside ? 0 : TEXT_HEIGHT), width: side, height: side };
    return { square, label: isBeside ? inset(row, 0, 0, 0, side + 8) : row };
  });
  const last = panels.at(-1)?.square ?? box;
  return { panels, key: { ...box, y: last.y + last.height + 8 } };
}

/** Fills `cells` of the square's hundred, from its lower right corner. */
function fillCells(pen: Pen, square: Box, cells: number, fill: string, alpha: number): void {
  const unit = square.width / CELLS;
  const [right, bottom] = [square.x + square.width, square.y + square.height];
  const block = (across: number, up: number, below = 0): void =>
    rectangle(
      pen,
      { x: right - across * unit, y: bottom - (below + up) * unit, width: across * unit, height: up * unit },
      { fill, alpha },
    );
  if (cells < 1) block(Math.sqrt(cells), Math.sqrt(cells));
  else {
    block(CELLS, Math.floor(cells / CELLS));
    block(cells % CELLS, 1, Math.floor(cells / CELLS));
  }
}

function drawGrid(pen: Pen, { x, y, width }: Box): void {
  const rules = range(1, CELLS).flatMap((index): Point[][] => {
    const offset = (index * width) / CELLS;
    return [
      [
        { x: x + offset, y },
        { x: x + offset, y: y + width },
      ],
      [
        { x, y: y + offset },
        { x: x + width, y: y + offset },
      ],
    ];
  });
  lines(pen, rules, { stroke: pen.ink.paper, width: 1 });
}

/** Leads from the corner cell of one square to the whole of the next. */
function drawMagnifier(pen: Pen, from: Box, to: Box, alpha: number): void {
  const unit = from.width / CELLS;
  const cell = { x: from.x + from.width - unit, y: from.y + from.height - unit, width: unit, height: unit };
  const far = { x: cell.x + unit, y: cell.y + unit };
  const rays =
    to.x > from.x
      ? [
          [{ x: far.x, y: cell.y }, to],
          [far, { x: to.x, y: to.y + to.height }],
        ]
      : [
          [{ x: cell.x, y: far.y }, to],
          [far, { x: to.x + to.width, y: to.y }],
        ];
  const style = { stroke: pen.ink.text, alpha };
  lines(pen, rays, { ...style, alpha: 0.5 * alpha });
  for (const outlined of [cell, to]) rectangle(pen, outlined, style);
}

/** The larger amount is the first square. It is magnified in the first step, and the smaller is then filled in. */
export function drawCost(pen: Pen, box: Box, { graph, oracle, magnified }: Cost, time: number): void {
  const { ink } = pen;
  const isSublinear = oracle.probes <= graph.probes;
  const [whole, part] = isSublinear ? [graph, oracle] : [oracle, graph];
  const [ground, figure] = isSublinear ? [ink.neutral, ink.accent] : [ink.accent, ink.text];
  const cellsAt = (level: number): number =>
    (CELLS ** (2 * level + 2) * Math.max(1, part.probes)) / whole.probes;
  let count = 1;
  while (cellsAt(count - 1) < LEAST_VISIBLE) count++;
  const { panels, key } = layOut(box, count);
  const label = (room: Box, { name, text }: Amount, color: string, alpha: number): void => {
    const rest = paragraph(pen, room, name, { size: 12, isBold: true, color, alpha });
    paragraph(pen, rest, text, { size: 12, color: ink.muted, alpha });
  };

  const filled = phase(time, 0.7, 0.3);
  panels.forEach(({ square, label: room }, level) => {
    const alpha = level === 0 ? 1 : phase(time, (0.7 * (level - 1)) / (count - 1), 0.7 / (count - 1));
    if (alpha === 0) return;
    rectangle(pen, square, { fill: ground, alpha: 0.4 * alpha });
    fillCells(pen, square, cellsAt(level), figure, filled);
    drawGrid(pen, square);
    const before = panels[level - 1];
    if (before) drawMagnifier(pen, before.square, square, alpha);
    const color = level === 0 && !isSublinear ? ink.accent : ink.text;
    label(room, level === 0 ? whole : magnified(whole.probes / CELLS ** (2 * level)), color, alpha);
  });
  rectangle(pen, { x: key.x, y: key.y + 3, width: 10, height: 10 }, { fill: figure, alpha: filled });
  label(inset(key, 0, 0, 0, 15), part, figure, filled);
}
