/** Vertices, placed so that their distances fit. Two of them may be picked. */
import { marginFor, plane } from "../../draw/embedding.ts";
import { type Box, inset, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { circle, circles, line, vertex } from "../../draw/marks.ts";
import { between, clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";

export interface VertexMap {
  k: number;
  points: Point[];
  colors: number[];
  /** Indices of points. */
  ringed: number[];
  picked: { index: number; name: string }[];
}

/** Until `placed` is 1, the vertices are grey and on their way from a disc. Returns where each is. */
export function drawMap(
  pen: Pen,
  box: Box,
  { k, points, colors, ringed, picked }: VertexMap,
  placed = 1,
): Point[] {
  const { ink } = pen;
  const room = inset(box, picked.length > 0 ? 16 : 0, 0);
  const { scale, project } = plane(room, k, marginFor(points, k));
  const radius = clamp(scale / 24, 1.8, 4.5);
  // The first ones are the representatives, which would otherwise crowd the middle.
  const places = points.map((point, index) =>
    between(
      sunflower(middle(room), square(room).width / 2 - 12, points.length - 1 - index, points.length),
      project(point),
      placed,
    ),
  );
  const placeOf = (index: number): Point => places[index] ?? room;
  line(
    pen,
    picked.map(({ index }) => placeOf(index)),
    { stroke: ink.accent, width: 2 },
  );
  places.forEach((at, index) => {
    vertex(pen, at, radius, placed > 0.5 ? colors[index] : undefined, { stroke: ink.paper, width: 0.6 });
  });
  circles(pen, ringed.map(placeOf), radius + 2.5, { stroke: ink.alert, width: 1.1 });
  const highest = Math.min(...picked.map(({ index }) => placeOf(index).y));
  for (const { index, name } of picked) {
    const at = placeOf(index);
    circle(pen, at, radius + 4, { stroke: ink.accent, width: 2.5 });
    const y = at.y + (at.y === highest ? -1 : 1) * (radius + 16);
    labelWithin(pen, box, name, at.x, clamp(y, box.y + 7, box.y + box.height - 7), {
      isBold: true,
      color: ink.accent,
    });
  }
  return places;
}
