/** Grey vertices that drift into clusters. */
import { range } from "d3-array";
import { corner, plane } from "../../draw/embedding.ts";
import { type Box, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { circle, circles, lines, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import { colorName } from "../../support/format.ts";

export interface Speck {
  /** Its place among the grey vertices. */
  slot: number;
  /** When it starts to move. */
  departure: number;
  /** Known once it has been asked about. */
  answer: { at: Point; color: number } | undefined;
  isSample: boolean;
  isRepresentative: boolean;
  /** Only where it is revealed, and differs from the answer. */
  trueColor: number | undefined;
}

export interface Cloud {
  k: number;
  /** The room that the answers need around the corners. */
  margin: number;
  specks: Speck[];
  edges: [number, number][];
  selected: { index: number; name: string; neighbors: number[] } | undefined;
}

/** How long a vertex is on its way, in steps. */
export const FLIGHT = 0.45;

/** Returns where each speck is. */
export function drawCloud(
  pen: Pen,
  box: Box,
  { k, margin, specks, edges, selected }: Cloud,
  time: number,
): Point[] {
  const { ink } = pen;
  const { scale, project } = plane(box, k, margin);
  const reach = square(box).width / 2 - 10;
  const radius = clamp((0.42 * reach) / Math.sqrt(specks.length), 1.5, 8);
  const flown = specks.map(({ answer, departure }) => (answer ? phase(time, departure, FLIGHT) : 0));
  const places = specks.map(({ slot, answer }, index) => {
    const home = sunflower(middle(box), reach, slot, specks.length);
    return answer ? between(home, project(answer.at), flown[index] ?? 0) : home;
  });
  const placeOf = (index: number): Point => places[index] ?? middle(box);
  const hasColor = (index: number): boolean => (flown[index] ?? 0) > 0.15;

  lines(
    pen,
    edges.map((ends) => ends.map(placeOf)),
    { stroke: ink.neutral, width: 0.75, alpha: 0.45 },
  );
  if (selected) {
    const spokes = selected.neighbors.map((end) => [placeOf(selected.index), placeOf(end)]);
    const alpha = clamp(5 / Math.sqrt(spokes.length) - 0.2, 0.14, 0.7) * phase(time, 1.6, 0.4);
    lines(pen, spokes, { stroke: ink.muted, width: edges.length > 0 ? 1.2 : 0.6, alpha });
  }
  circles(
    pen,
    places.filter((_, index) => !hasColor(index)),
    radius,
    { fill: ink.neutral, alpha: time > 0.1 ? 0.55 : 0.9 },
  );
  const rim = specks.length <= 1000 ? { stroke: ink.paper, width: 0.6 } : { alpha: 0.8 };
  specks.forEach(({ answer, isSample }, index) => {
    const swell = isSample ? 1 + 0.5 * (1 - phase(time, 1)) : 1;
    if (hasColor(index)) vertex(pen, placeOf(index), radius * swell, answer?.color, rim);
  });
  specks.forEach(({ answer, isRepresentative, trueColor }, index) => {
    if (!hasColor(index)) return;
    if (isRepresentative)
      vertex(pen, placeOf(index), radius + 3, answer?.color, { stroke: ink.text, width: 1.5 });
    if (trueColor === undefined) return;
    vertex(pen, placeOf(index), radius, trueColor);
    circle(pen, placeOf(index), 1.4 * radius + 1.5, {
      stroke: ink.alert,
      width: clamp(radius / 3, 0.8, 1.6),
    });
  });

  for (const color of k <= 26 ? range(k) : []) {
    const { x, y } = corner(color, k);
    // Beside a cluster there is more room than above it.
    const outward = 1 + 1.2 * margin;
    const isBeside = k <= 4 && margin < 0.8;
    const at = project(
      isBeside
        ? { x: x + (x < -0.1 ? -1 : 1) * margin * (Math.abs(x) < 0.1 ? 1.65 : 1.15), y }
        : { x: outward * x, y: outward * y },
    );
    const size = clamp(scale / 8, 14, 20);
    at.y = clamp(at.y, box.y + 10, box.y + box.height - 10);
    circle(pen, at, 0.75 * size, { fill: ink.paper, alpha: 0.85 * phase(time, 0.4, 0.6) });
    labelWithin(pen, box, colorName(color), at.x, at.y, {
      size,
      isBold: true,
      alpha: phase(time, 0.4, 0.6),
    });
  }
  if (selected) {
    const [at, alpha] = [placeOf(selected.index), phase(time, 1.6, 0.4)];
    circle(pen, at, radius + 5, { stroke: ink.paper, width: 5, alpha });
    circle(pen, at, radius + 5, { stroke: ink.accent, width: 2.5, alpha });
    const above = at.y > box.y + 36 ? -1 : 1;
    labelWithin(pen, box, selected.name, at.x, at.y + above * (radius + 17), {
      isBold: true,
      color: ink.accent,
      alpha,
    });
  }
  return places;
}
