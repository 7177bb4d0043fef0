/** Where the walks from two vertices ended, with the collisions lit. */
import type { CollisionStage } from "planted-coloring";
import { type Box, inset, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { circle, circles } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen, Style } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";

const MOST_DOTS = 3000;

export interface Endpoints {
  n: number;
  stage: CollisionStage;
  /** What the marks of u, of v and of both are called. */
  labels: [string, string, string];
}

/** Returns where each vertex is, if all of them are drawn. */
export function drawEndpoints(pen: Pen, box: Box, { n, stage, labels }: Endpoints): Point[] {
  const { ink } = pen;
  const field = inset(box, 26, 0, 0);
  const reach = square(field).width / 2 - 8;
  const [fromU = [], fromV = []] = stage.endpoints.map((ends) => ends.map(([id]) => id));
  // Long lists are cut off, so the disc then holds only the lowest ids, for which both are whole.
  const shown = Math.min(n, ...[fromU, fromV].map((ids) => (ids.length >= 1500 ? (ids.at(-1) ?? 0) + 1 : n)));
  const place = (id: number): Point => sunflower(middle(field), reach, id, shown);
  const placesOf = (ids: number[]): Point[] => ids.filter((id) => id < shown).map(place);
  const radius = clamp((0.5 * reach) / Math.sqrt(Math.min(shown, MOST_DOTS)), 1.6, 8);

  const all = shown <= MOST_DOTS ? Array.from({ length: shown }, (_, id) => place(id)) : [];
  circle(pen, middle(field), reach + 7, { fill: ink.neutral, alpha: 0.1 });
  circles(pen, all, 0.35 * radius, { fill: ink.neutral, alpha: 0.8 });

  const dot: Style = { fill: ink.text };
  const ring: Style = { stroke: ink.text, width: clamp(radius / 3.5, 0.7, 1.5) };
  const marks = [
    (places: Point[], size: number) => circles(pen, places, 0.65 * size, dot),
    (places: Point[], size: number) => circles(pen, places, size, ring),
    (places: Point[], size: number) => {
      circles(pen, places, Math.max(7, 2.1 * size), { fill: ink.accent, alpha: 0.25 });
      circles(pen, places, Math.max(3.5, 1.2 * size), { fill: ink.accent });
    },
  ];
  let x = box.x + 6;
  [fromU, fromV, stage.shared].forEach((ids, kind) => {
    const label = labels[kind] ?? "";
    marks[kind]?.(placesOf(ids), radius);
    marks[kind]?.([{ x, y: box.y + 10 }], 4);
    pen.text(label, x + 12, box.y + 10, kind === 2 ? { color: ink.accent, isBold: true } : {});
    x += measure(label) + 30;
  });
  if (shown < n)
    pen.text("lowest ids only", box.x, box.y + box.height - 8, { size: 12, color: ink.muted, hasHalo: true });
  return all;
}
