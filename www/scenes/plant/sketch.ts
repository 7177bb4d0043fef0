/** The planting on a handful of vertices. */
import { group, range, rank } from "d3-array";
import { discsIn } from "../../draw/discs.ts";
import { classColor } from "../../draw/ink.ts";
import { around, type Box, inset, middle, type Point, square } from "../../draw/layout.ts";
import { circle, lines, vertex } from "../../draw/marks.ts";
import { between, clamp, mix } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { colorName } from "../../support/format.ts";
import { hash } from "../../support/hash.ts";
import type { Planting, Sketch } from "./job.ts";
import { stagesAt } from "./stages.ts";

/** How much wider than tall the picture may grow, to fill a slide. */
const MOST_STRETCH = 1.9;

interface Ring {
  color: number;
  center: Point;
}

/** A small ring for each class, and a place on it for each of its vertices. */
function clusters(box: Box, colors: number[]): { rings: Ring[]; places: Point[]; reach: number } {
  const members = [...group(range(colors.length), (index) => colors[index] ?? 0)];
  const { centers, radius } = discsIn(box, members.length, 3.2);
  const places: Point[] = [];
  const rings = members.map(([color, indices], slot) => {
    const center = centers[slot] ?? box;
    indices.forEach((index, seat) => {
      places[index] = around(center, radius, (seat + 0.3) / indices.length);
    });
    return { color, center };
  });
  return { rings, places, reach: radius };
}

export function drawSketch(pen: Pen, box: Box, { sketch, answer }: Planting, time: number): void {
  const { vertices, colors, edges, asked: chosen } = sketch;
  const { ink } = pen;
  const { split, deleted, hidden, asked, answered } = stagesAt(time);
  const shown = split - hidden;
  const radius = clamp(square(box).width / (16 + vertices.length), 4.5, 9);
  const field = inset(box, radius + 8);
  const grouped = clusters(field, colors);

  const seats = rank(vertices.map((id) => hash(id, 3)));
  const [center, reach] = [middle(field), square(field).width / 2];
  const stretch = clamp(field.width / field.height, 1, MOST_STRETCH);
  const places = colors.map((_, index) => {
    const { x, y } = around(center, reach, (seats[index] ?? 0) / colors.length);
    return between({ x: mix(center.x, x, stretch), y }, grouped.places[index] ?? center, shown);
  });
  const segments = (chosen: Sketch["edges"]): Point[][] =>
    chosen.map(({ from, to }) => [places[from] ?? center, places[to] ?? center]);
  const [kept, doomed] = [edges.filter(({ isKept }) => isKept), edges.filter(({ isKept }) => !isKept)];

  for (const { color, center } of grouped.rings)
    circle(pen, center, grouped.reach + radius + 5, { fill: classColor(ink, color), alpha: 0.12 * shown });
  const thin = { stroke: ink.neutral, width: edges.length > 150 ? 0.6 : 1.1 };
  lines(pen, segments(kept), { ...thin, alpha: 1 - 0.25 * (split - deleted + asked) });
  lines(pen, segments(doomed), { ...thin, alpha: 1 - split });
  lines(pen, segments(doomed), { stroke: ink.alert, width: 2.2 * thin.width, alpha: split * (1 - deleted) });

  const own = kept.filter(({ from, to }) => from === chosen || to === chosen);
  lines(pen, segments(own), { stroke: ink.accent, width: 2, alpha: asked });
  places.forEach((at, index) => {
    vertex(pen, at, radius, undefined, { fill: ink.muted, alpha: 1 - shown });
    vertex(pen, at, radius, colors[index], { stroke: ink.paper, alpha: shown });
  });
  const label = { size: 16, isBold: true, align: "center" } as const;
  for (const { color, center } of grouped.reach > 24 ? grouped.rings : [])
    pen.text(colorName(color), center.x, center.y, { ...label, hasHalo: true, alpha: deleted * shown });
  const at = places[chosen] ?? center;
  circle(pen, at, radius + 7, { fill: ink.accent, alpha: asked });
  pen.text("?", at.x, at.y + 1, { ...label, color: ink.paper, alpha: answer && answered === 1 ? 0 : asked });
  if (!answer) return;
  circle(pen, at, radius + 7, { fill: ink.paper, stroke: ink.accent, width: 2, alpha: answered });
  vertex(pen, at, radius, answer.color, { alpha: answered });
  const inward = between(at, center, (radius + 22) / Math.hypot(at.x - center.x, at.y - center.y));
  pen.text(colorName(answer.color), inward.x, inward.y, {
    ...label,
    size: 20,
    hasHalo: true,
    alpha: answered,
  });
}
