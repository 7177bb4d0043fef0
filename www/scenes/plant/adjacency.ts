/** The table of all edges: sorted by class while the classes show, and else in the order of the ids. */
import { mean, sum } from "d3-array";
import { classColor, paint } from "../../draw/ink.ts";
import { type Box, inset, square } from "../../draw/layout.ts";
import { rectangle } from "../../draw/marks.ts";
import { mix } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { colorName } from "../../support/format.ts";
import type { Planting } from "./job.ts";
import { stagesAt } from "./stages.ts";

const BAND = 9;

export function drawAdjacency(
  pen: Pen,
  box: Box,
  { sorted, shuffled, report }: Planting,
  time: number,
): void {
  const { ink } = pen;
  const { split, deleted, hidden } = stagesAt(time);
  const shown = split - hidden;
  const area = inset(square(box), BAND, 0, 0, BAND);
  const darkest = Math.min(1, 2.2 * (mean(sorted.host) ?? 1));
  const unsorted = hidden > 0 ? shuffled.kept : shuffled.host;
  const layer = (color: string, share: (cell: number) => number): void =>
    pen.raster(
      paint(sorted.size, (row, column) => [color, share(row * sorted.size + column) / darkest]),
      area,
    );
  layer(ink.muted, (cell) => mix(unsorted[cell] ?? 0, sorted.kept[cell] ?? 0, shown));
  if (split > 0 && deleted < 1)
    layer(ink.alert, (cell) => ((sorted.host[cell] ?? 0) - (sorted.kept[cell] ?? 0)) * (split - deleted));
  rectangle(pen, area, { stroke: ink.rule });

  let start = 0;
  report.classSizes.forEach((members, color) => {
    const length = (area.width * members) / sum(report.classSizes);
    const style = { fill: classColor(ink, color), alpha: shown };
    rectangle(pen, { x: area.x + start, y: area.y - BAND, width: length - 1, height: BAND - 3 }, style);
    rectangle(pen, { x: area.x - BAND, y: area.y + start, width: BAND - 3, height: length - 1 }, style);
    const center = start + length / 2;
    const label = { size: 16, isBold: true, align: "center", alpha: deleted * shown } as const;
    if (length > 20) pen.text(colorName(color), area.x + center, area.y + center, label);
    start += length;
  });
}
