/** A cell for each run, and the line from which walks carry a signal. */
import { least, range } from "d3-array";
import { scaleLog } from "d3-scale";
import type { Hit, Pointer } from "../../draw/charts.ts";
import { type Box, contains, inset, middle } from "../../draw/layout.ts";
import { legend, lineMark } from "../../draw/legend.ts";
import { line, rectangle } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { COLORS, type Place } from "./grid.ts";
import { LABELS } from "./words.ts";

export interface Tile extends Place {
  /** Missing until the run is done. `strength` is from 0 for the worst to 1 for the best. */
  result: { text: string; strength: number } | undefined;
  isWaiting: boolean;
  hit: Hit;
}

export interface Grid {
  degrees: number[];
  tiles: Tile[];
  pointed: Tile | undefined;
  signalDegree(k: number): number;
}

const [LEFT, BELOW] = [22, 38];

export function drawGrid(
  pen: Pen,
  box: Box,
  { degrees, tiles, pointed, signalDegree }: Grid,
  time: number,
): Pointer {
  const { ink } = pen;
  const [shown, traced] = [phase(time, 0), phase(time, 1)];
  const stroke = { stroke: ink.classes[1], width: 3.5 };
  const body = legend(pen, box, [
    {
      text: LABELS.colors,
      mark: ({ x, y }) => pen.text("k", x, y, { size: 12, isBold: true, align: "center" }),
    },
    { text: LABELS.signal, mark: lineMark(pen, stroke) },
  ]);
  const area = inset(body, 4, 0, BELOW, LEFT);
  const [width, height] = [area.width / degrees.length, area.height / COLORS.length];
  const boxOf = ({ column, row }: Pick<Place, "column" | "row">): Box =>
    inset({ x: area.x + column * width, y: area.y + area.height - (row + 1) * height, width, height }, 1);

  const done = tiles.filter(({ result }) => result);
  for (const tile of tiles) {
    // A cell that is still to run borrows a faint shade from the nearest that has.
    const { result } = !tile.isWaiting
      ? tile
      : (least(done, (it) => Math.hypot(it.column - tile.column, it.row - tile.row)) ?? tile);
    const alpha = shown * (result?.strength ?? 0) * (tile.result ? 1 : 0.35);
    rectangle(pen, boxOf(tile), { fill: ink.neutral, alpha: 0.13 });
    rectangle(pen, boxOf(tile), { fill: ink.accent, alpha });
  }
  const across = scaleLog(
    degrees,
    range(degrees.length).map((column) => middle(boxOf({ column, row: 0 })).x),
  );
  const curve = range(-0.5, COLORS.length - 0.49, 0.1).map((row) => ({
    x: across(Math.min(1e9, signalDegree((COLORS[0] ?? 0) + row))),
    y: middle(boxOf({ column: 0, row })).y,
  }));
  pen.clip(area, () => line(pen, curve.slice(0, Math.ceil(traced * curve.length)), stroke));
  for (const tile of done) {
    const { x, y } = middle(boxOf(tile));
    const strength = tile.result?.strength ?? 0;
    const color = strength > 0.55 ? ink.paper : ink.text;
    pen.text(tile.result?.text ?? "", x, y, {
      size: width > 44 ? 13 : 12,
      align: "center",
      color,
      alpha: shown,
      hasHalo: strength < 0.15,
    });
  }
  if (pointed) rectangle(pen, boxOf(pointed), { stroke: ink.text, width: 2.5 });

  const small = { size: 12, align: "center", color: ink.muted } as const;
  degrees.forEach((d, column) => {
    if (width > 30 || column % 2 === 1)
      pen.text(String(d), middle(boxOf({ column, row: 0 })).x, area.y + area.height + 11, small);
  });
  for (const [row, k] of COLORS.entries())
    pen.text(String(k), box.x + 8, middle(boxOf({ column: 0, row })).y, small);
  pen.text(LABELS.degree, middle(area).x, area.y + area.height + 29, small);
  return (at) => tiles.find((tile) => contains(inset(boxOf(tile), -1), at))?.hit;
}
