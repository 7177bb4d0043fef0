import { range } from "d3-array";
import { corner, marginFor, plane } from "../../draw/embedding.ts";
import type { Box, Point } from "../../draw/layout.ts";
import { circles, line, vertex } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";

export interface Scatter {
  k: number;
  points: Point[];
  colors: number[];
  /** The indices of the points to ring. */
  ringed: number[];
}

/** Vertices at their embeddings. */
export function drawScatter(pen: Pen, box: Box, { k, points, colors, ringed }: Scatter): void {
  const { scale, project } = plane(box, k, marginFor(points, k));
  const radius = clamp(scale / 26, 1.8, 4);
  const places = points.map(project);
  const corners = range(k + 1).map((color) => project(corner(color, k)));
  line(pen, corners, { stroke: pen.ink.rule, width: 1.5 });
  places.forEach((at, index) => {
    vertex(pen, at, radius, colors[index], { alpha: 0.8 });
  });
  circles(
    pen,
    ringed.flatMap((index) => places[index] ?? []),
    radius + 2.5,
    { stroke: pen.ink.alert, width: 1.1 },
  );
}
