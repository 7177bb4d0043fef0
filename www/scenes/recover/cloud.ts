/** Grey vertices that drift into clusters. */
import { range } from "d3-array";
import { corner, drawCenter, plane } from "../../draw/embedding.ts";
import { type Box, contains, inset, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { circle, circles, line, lines, rectangle, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin, measure } from "../../draw/type.ts";
import { colorName } from "../../support/format.ts";

export interface Speck {
  /** Its place among the grey vertices. */
  slot: number;
  /** When it starts to move. */
  departure: number;
  /** Known once it has been asked about. */
  answer: { at: Point; color: number } | undefined;
  isSample: boolean;
  /** Only where it is revealed, and differs from the answer. */
  trueColor: number | undefined;
}

/** What a query measures to, for one color. */
export interface Target {
  at: Point;
  color: number;
  /** Otherwise it is a representative. */
  isCenter: boolean;
}

export interface Cloud {
  k: number;
  /** The room that the answers need around the corners. */
  margin: number;
  specks: Speck[];
  targets: Target[];
  edges: [number, number][];
  selected: { index: number; label: string } | undefined;
}

/** How long a vertex is on its way, in steps. */
export const FLIGHT = 0.45;
/** The time from which the selected vertex is marked. */
const QUERY_SHOWN = 1;

const TAG = { size: 15, isBold: true, align: "center" } as const;

/** Above or below its vertex, so that it does not cover the `target` that gave the answer. */
function tagBox(within: Box, label: string, at: Point, target: Point | undefined, radius: number): Box {
  const [width, height] = [measure(label, TAG) + 16, 24];
  const y = at.y + (target && target.y < at.y ? 1 : -1) * (radius + height);
  return {
    x: clamp(at.x - width / 2, within.x, within.x + within.width - width),
    y: clamp(y - height / 2, within.y, within.y + within.height - height),
    width,
    height,
  };
}

/** Returns where each speck is. */
export function drawCloud(
  pen: Pen,
  box: Box,
  { k, margin, specks, targets, edges, selected }: Cloud,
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
  specks.forEach(({ trueColor }, index) => {
    if (!hasColor(index) || trueColor === undefined) return;
    vertex(pen, placeOf(index), radius, trueColor);
    circle(pen, placeOf(index), 1.4 * radius + 1.5, {
      stroke: ink.alert,
      width: clamp(radius / 3, 0.8, 1.6),
    });
  });

  if (selected) {
    const measured = targets.map(({ at }) => [placeOf(selected.index), project(at)]);
    lines(pen, measured, {
      stroke: ink.muted,
      width: 1.2,
      dash: [5, 4],
      alpha: phase(time, QUERY_SHOWN - 0.2, 0.2),
    });
  }
  for (const { at, color, isCenter } of targets) {
    const alpha = phase(time, 0.7, 0.3);
    if (isCenter) drawCenter(pen, project(at), alpha);
    else {
      circle(pen, project(at), radius + 10, { fill: ink.paper, alpha });
      vertex(pen, project(at), radius + 4.5, color, { stroke: ink.text, width: 2, alpha });
    }
  }
  const own = selected && targets.find(({ color }) => color === specks[selected.index]?.answer?.color);
  const tag =
    selected && tagBox(box, selected.label, placeOf(selected.index), own && project(own.at), radius);
  for (const color of k <= 26 ? range(k) : []) {
    const { x, y } = corner(color, k);
    // A heap is thinnest in the direction away from the middle.
    const outward = 1 + 0.9 * margin;
    const at = project({ x: outward * x, y: outward * y });
    const size = clamp(scale / 8, 14, 20);
    at.y = clamp(at.y, box.y + 10, box.y + box.height - 10);
    if (tag && contains(inset(tag, -size), at)) continue;
    circle(pen, at, 0.75 * size, { fill: ink.paper, alpha: 0.85 * phase(time, 0.4, 0.6) });
    labelWithin(pen, box, colorName(color), at.x, at.y, {
      size,
      isBold: true,
      alpha: phase(time, 0.4, 0.6),
    });
  }
  if (selected && tag) {
    const [at, alpha] = [placeOf(selected.index), phase(time, QUERY_SHOWN - 0.2, 0.2)];
    circle(pen, at, radius + 5, { stroke: ink.paper, width: 5, alpha });
    circle(pen, at, radius + 5, { stroke: ink.accent, width: 2.5, alpha });
    line(pen, [at, middle(tag)], { stroke: ink.accent, width: 2, alpha });
    rectangle(pen, tag, { fill: ink.accent, alpha });
    pen.text(selected.label, middle(tag).x, middle(tag).y, { ...TAG, color: ink.paper, alpha });
  }
  return places;
}
