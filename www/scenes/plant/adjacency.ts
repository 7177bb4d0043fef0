import { mean, sum } from "d3-array";
import { classColor, paint } from "../../draw/ink.ts";
import { type Box, inset, square } from "../../draw/layout.ts";
import { rectangle } from "../../draw/marks.ts";
import { mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { colorName } from "../../support/format.ts";

/** Each cell holds the share of its pairs of vertices that are edges, before and after planting. */
export interface Adjacency {
  size: number;
  host: Float32Array;
  kept: Float32Array;
}

/** The deleted edges turn red by time 1 and are gone by time 2. `classSizes` label a sorted matrix. */
export function drawAdjacency(
  pen: Pen,
  box: Box,
  { size, host, kept }: Adjacency,
  time: number,
  classSizes: number[] = [],
): void {
  const { ink } = pen;
  const area = inset(square(box), 7, 0, 0, 7);
  const darkest = Math.min(1, 2.4 * (mean(host) ?? 1));
  const [marking, deletion] = [phase(time, 0), phase(time, 1)];
  const layer = (color: string, share: (all: number, left: number) => number): void => {
    const shade = (at: number): number => share(host[at] ?? 0, kept[at] ?? 0) / darkest;
    pen.raster(
      paint(size, (row, column) => [color, 0.85 * shade(row * size + column)]),
      area,
    );
  };
  layer(ink.muted, (all, left) => mix(all, left, marking));
  if (marking > 0 && deletion < 1) layer(ink.alert, (all, left) => (all - left) * marking * (1 - deletion));
  rectangle(pen, area, { stroke: ink.rule });

  let start = 0;
  classSizes.forEach((members, color) => {
    const length = (area.width * members) / sum(classSizes);
    const style = { fill: classColor(ink, color), alpha: marking };
    rectangle(pen, { x: area.x + start, y: area.y - 7, width: length - 1, height: 5 }, style);
    rectangle(pen, { x: area.x - 7, y: area.y + start, width: 5, height: length - 1 }, style);
    const center = start + length / 2;
    if (length > 14)
      pen.text(colorName(color), area.x + center, area.y + center, {
        align: "center",
        isBold: true,
        alpha: deletion,
      });
    start += length;
  });
}
