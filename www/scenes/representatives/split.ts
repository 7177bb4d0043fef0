/** How `fast` sorts its sample. It is placed by time 1, split by time 2, and has its centers by time 3. */
import { mean, quantile } from "d3-array";
import { drawCenter, marginFor, ORIGIN, plane } from "../../draw/embedding.ts";
import { classColor } from "../../draw/ink.ts";
import type { Box, Point } from "../../draw/layout.ts";
import { circle, circles, lines, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { memberRadius, type Round, ringPlace } from "../../draw/similarity-graph.ts";
import { labelWithin } from "../../draw/type.ts";

const MOST_LABELS = 12;

export interface Split {
  k: number;
  points: Point[];
  groups: Omit<Round, "start">[];
  /** The members that are in the wrong group. */
  ringed: number[];
}

export function drawSplit(pen: Pen, box: Box, { k, points, groups, ringed }: Split, time: number): void {
  const { ink } = pen;
  const { project } = plane(box, k, marginFor(points, k) + 0.1);
  const radius = Math.min(4.5, memberRadius(box, points.length));
  const places = points.map((point, member) =>
    between(ringPlace(box, member, points.length), project(point), phase(time, 0)),
  );
  const centered = phase(time, 2, 0.7);

  const strays = ringed.flatMap((member) => places[member] ?? []);
  circles(pen, strays, radius + 3.5, { stroke: ink.alert, width: 1.3, alpha: centered });
  groups.forEach(({ members, color, label }, index) => {
    const own = members.map((member) => places[member] ?? box);
    const center = { x: mean(own, ({ x }) => x) ?? 0, y: mean(own, ({ y }) => y) ?? 0 };
    const isSplit = time > 1 + (0.8 * (index + 0.5)) / groups.length;
    const reach = 12 + (quantile(own, 0.9, ({ x, y }) => Math.hypot(x - center.x, y - center.y)) ?? 0);
    if (isSplit) circle(pen, center, reach, { fill: classColor(ink, color), alpha: 0.13 });
    const spokes = own.map((at) => [at, between(at, center, centered)]);
    lines(pen, spokes, { stroke: classColor(ink, color), alpha: 0.6 });
    for (const at of own)
      vertex(pen, at, radius, isSplit ? color : undefined, { stroke: ink.paper, width: 0.6 });
    if (centered === 0) return;
    vertex(pen, own[0] ?? center, radius + 2 * centered, color, { stroke: ink.text, width: 1.5 });
    drawCenter(pen, center, centered);
    if (groups.length > MOST_LABELS) return;
    const y = center.y + (center.y > project(ORIGIN).y + 1 ? 1 : -1) * (reach + 10);
    labelWithin(pen, box, label, center.x, clamp(y, box.y + 7, box.y + box.height - 7), {
      isBold: true,
      alpha: centered,
    });
  });
}
