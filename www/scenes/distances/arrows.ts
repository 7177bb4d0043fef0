/** Vertices become arrows, one after another, and the tips of the arrows gather. */
import { mean } from "d3-array";
import { marginFor, ORIGIN, plane } from "../../draw/embedding.ts";
import type { Box, Point } from "../../draw/layout.ts";
import { circle, line, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen, Style } from "../../draw/pen.ts";
import { labelWithin, measure } from "../../draw/type.ts";
import { STEP } from "./steps.ts";

export interface Arrows {
  k: number;
  points: Point[];
  colors: number[] | undefined;
  names: string[];
  /** The index of the vertex that is placed third. */
  chosen: number;
  /** The points have their dot products exactly, so the lines that fix one can be drawn. */
  isConstructed: boolean;
  /** Stands between the heaps of the first two vertices. */
  gapLabel: string[] | undefined;
}

function gapBetween(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

function direction(from: Point, to: Point): Point {
  const length = gapBetween(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** `forward` along the unit vector `heading`, and `aside` across it. */
function moved({ x, y }: Point, heading: Point, forward: number, aside = 0): Point {
  return { x: x + forward * heading.x - aside * heading.y, y: y + forward * heading.y + aside * heading.x };
}

function arrow(pen: Pen, from: Point, to: Point, style: Style): void {
  if (gapBetween(from, to) < 14) return;
  const heading = direction(from, to);
  const tip = moved(to, heading, -6);
  line(pen, [from, tip], style);
  line(pen, [moved(tip, heading, -9, 5), tip, moved(tip, heading, -9, -5)], style);
}

/** All points with one dot product with an arrow lie on a line across it. */
function drawGuide(pen: Pen, origin: Point, tip: Point, through: Point, share: number, alpha: number): void {
  const heading = direction(origin, tip);
  const foot = moved(
    origin,
    heading,
    (through.x - origin.x) * heading.x + (through.y - origin.y) * heading.y,
  );
  const beyond = moved(through, direction(foot, through), 26);
  line(pen, [origin, foot], { stroke: pen.ink.neutral, dash: [2, 3], alpha: alpha * clamp(4 * share) });
  line(pen, [foot, between(foot, beyond, share)], {
    stroke: pen.ink.accent,
    width: 1.5,
    dash: [5, 4],
    alpha,
  });
}

function drawGap(
  pen: Pen,
  box: Box,
  origin: Point,
  [from, to]: [Point, Point],
  label: string[],
  alpha: number,
) {
  const [heading, midpoint] = [direction(from, to), between(from, to, 0.5)];
  const ends = [moved(from, heading, 22), moved(to, heading, -22)];
  line(pen, ends, { stroke: pen.ink.muted, width: 1.5, dash: [1.5, 3], alpha });
  const outward = direction(origin, midpoint);
  const half = Math.max(...label.map((text) => measure(text, { size: 12 }))) / 2;
  const at = moved(midpoint, outward, 10 + half * Math.abs(outward.x) + 16 * Math.abs(outward.y));
  label.forEach((text, row) => {
    const style = row === 0 ? { size: 12, color: pen.ink.muted } : { size: 15, isBold: true };
    labelWithin(pen, box, text, at.x, at.y + 17 * row - 8, { ...style, alpha });
  });
}

/** Returns where each vertex is. */
export function drawArrows(pen: Pen, box: Box, arrows: Arrows, time: number): Point[] {
  const { k, points, colors, names, chosen, isConstructed, gapLabel } = arrows;
  const { ink } = pen;
  // The first two arrows must not be squeezed into the box, however few points lie as far out.
  const margin = Math.max(marginFor(points, k), marginFor(points.slice(0, 2), k));
  const { scale, project } = plane(box, k, margin);
  const origin = project(ORIGIN);
  const places = points.map(project);
  const placeOf = (index: number): Point => places[index] ?? origin;
  const radius = clamp(scale / 28, 2.5, 4.5);
  const coloring = phase(time, STEP.colors - 1, 0.6);
  const dot = (index: number, at: Point, size: number, rim: Style): void => {
    if (coloring < 1) vertex(pen, at, size, undefined, { ...rim, alpha: 1 - coloring });
    if (coloring > 0) vertex(pen, at, size, colors?.[index], { ...rim, alpha: coloring });
  };

  const leaders = [0, 1, chosen];
  places.forEach((place, index) => {
    const flown = phase(time, STEP.others - 1 + (0.6 * index) / places.length, 0.4);
    if (flown === 0 || leaders.includes(index)) return;
    const at = between(origin, place, flown);
    line(pen, [origin, at], { stroke: ink.neutral, width: 0.6, alpha: 0.3 - 0.14 * coloring });
  });
  places.forEach((place, index) => {
    const flown = phase(time, STEP.others - 1 + (0.6 * index) / places.length, 0.4);
    if (flown > 0 && !leaders.includes(index))
      dot(index, between(origin, place, flown), radius, { stroke: ink.paper, width: 0.6 });
  });
  if (isConstructed && time > STEP.second) {
    for (const anchor of [0, 1]) {
      const share = phase(time, STEP.second + 0.3 * anchor, 0.3);
      pen.clip(box, () =>
        drawGuide(pen, origin, placeOf(anchor), placeOf(chosen), share, 1 - 0.45 * coloring),
      );
    }
  }
  if (gapLabel && colors && colors[0] !== colors[1] && coloring > 0) {
    const heap = (index: number): Point => {
      const members = places.filter((_, other) => colors[other] === colors[index]);
      return { x: mean(members, ({ x }) => x) ?? 0, y: mean(members, ({ y }) => y) ?? 0 };
    };
    drawGap(pen, box, origin, [heap(0), heap(1)], gapLabel, coloring);
  }
  leaders.forEach((index, turn) => {
    const grown = turn < 2 ? phase(time, turn, 0.8) : phase(time, STEP.second + 0.6, 0.4);
    if (grown === 0 || index >= places.length) return;
    const [tip, color] = [between(origin, placeOf(index), grown), turn < 2 ? ink.text : ink.accent];
    arrow(pen, origin, tip, { stroke: color, width: 2 });
    dot(index, tip, radius + 1.5, { stroke: color, width: 1.5 });
    // A heap is thinnest away from the origin. The chosen vertex may share one, so its name goes inward.
    const isCrowded = turn === 2 && [0, 1].some((other) => gapBetween(placeOf(other), tip) < 70);
    const name = names[index] ?? "";
    const heading = direction(origin, tip);
    const reach = 20 + (Math.abs(heading.x) * measure(name)) / 2;
    const at = isCrowded ? moved(tip, heading, -30, reach) : moved(tip, heading, reach);
    labelWithin(pen, box, name, at.x, clamp(at.y, box.y + 7, box.y + box.height - 7), {
      isBold: true,
      color,
      alpha: grown,
    });
  });
  circle(pen, origin, 3, { fill: ink.text });
  return time >= STEP.others ? places : [];
}
