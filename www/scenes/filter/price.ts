/** A row for each length of walk, with a bar for the vertices that it misjudges and one for the walks that it needs. */
import { max } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { type Box, columns, contains, inset } from "../../draw/layout.ts";
import { rectangle } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";
import { multipleNeeded } from "../shared/meeting-gap.ts";
import type { Length } from "./job.ts";
import { misjudged, priceColumns, walksNeeded } from "./words.ts";

const [FEWEST_ROWS, TALLEST_ROW, STEP_COLUMN] = [4, 64, 44];

export function drawPrice(pen: Pen, box: Box, lengths: Length[], k: number, chosen: number): Pointer {
  const { ink } = pen;
  const shown = lengths.slice(0, Math.max(FEWEST_ROWS, chosen));
  const body = inset(box, 28, 0, 0);
  const height = Math.min(TALLEST_ROW, body.height / shown.length);
  const rows = shown.map((_, index) => ({ ...body, y: body.y + index * height, height }));
  const [noises, costs] = columns(inset(box, 0, 4, 0, STEP_COLUMN), 0.45, 12);
  [box, noises, costs].forEach(({ x }, column) => {
    pen.text(priceColumns[column] ?? "", x, box.y + 14, { size: 12, color: ink.muted });
  });

  const bars = (column: Box, values: number[], texts: string[], fill: string): void => {
    const room = column.width - 6 - (max(texts, (text) => measure(text, { isBold: true })) ?? 0);
    const largest = max(values.filter(Number.isFinite)) || 1;
    rows.forEach(({ y }, index) => {
      const width = Math.max(1, room * Math.min(1, (values[index] || 0) / largest));
      rectangle(pen, { x: column.x, y: y + 0.27 * height, width, height: 0.46 * height }, { fill });
      pen.text(texts[index] ?? "", column.x + width + 5, y + height / 2, { isBold: index + 1 === chosen });
    });
  };
  rows.forEach((row, index) => {
    const isBold = index + 1 === chosen;
    if (isBold) rectangle(pen, row, { fill: ink.accent, alpha: 0.1 });
    pen.text(String(index + 1), row.x + 15, row.y + height / 2, { isBold, align: "center" });
  });
  const mistakes = shown.map(misjudged);
  bars(noises, mistakes, mistakes.map(String), ink.alert);
  bars(
    costs,
    shown.map(({ t }) => multipleNeeded(k, t)),
    shown.map(({ t }) => walksNeeded(k, t)),
    ink.accent,
  );

  return (at) => {
    const row = rows.findIndex((each) => contains(each, at));
    return row < 0 ? undefined : { patch: { t: row + 1 } };
  };
}
