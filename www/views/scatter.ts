import type { Box, Point } from "../draw/layout.ts";
import { circles, vertex } from "../draw/marks.ts";
import { clamp } from "../draw/motion.ts";
import type { Pen } from "../draw/pen.ts";
import { plane } from "./embedding.ts";

export interface Scatter {
  k: number;
  points: Point[];
  colors: number[];
  /** The indices of the points to ring. */
  ringed: number[];
}

/** Vertices at their embeddings. */
export function drawScatter(pen: Pen, box: Box, { k, points, colors, ringed }: Scatter): void {
  const { scale, project } = plane(box, k, 0.4);
  const radius = clamp(scale / 26, 1.8, 4);
  const places = points.map(project);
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
