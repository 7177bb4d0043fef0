/** Places vertices in the plane from their distances to the colors, each of which has a corner. */
import { extent, mean, min, quantile, range, sum } from "d3-array";
import { hash } from "../support/hash.ts";
import { around, type Box, middle, type Point } from "./layout.ts";
import { lines } from "./marks.ts";
import { between } from "./motion.ts";
import type { Pen } from "./pen.ts";

export const ORIGIN: Point = { x: 0, y: 0 };

/** On the unit circle. */
export function corner(color: number, k: number): Point {
  return around(ORIGIN, 1, color / k - (k === 2 ? 1 / 4 : k === 4 ? 1 / 8 : 0));
}

function blend(corners: readonly Point[], weights: number[]): Point {
  const along = (axis: "x" | "y"): number =>
    sum(weights, (weight, index) => weight * (corners[index]?.[axis] ?? 0)) / sum(weights);
  return { x: along("x"), y: along("y") };
}

/**
 * The point at the given squared distances, in units of k/n, from the `corners`. That is exact for three
 * colors. Fewer leave a direction free, along which `vertex` is scattered.
 */
export function locate(allDistances: readonly number[], corners: readonly Point[], vertex: number): Point {
  const distances = allDistances.slice(0, corners.length);
  const [count, average = 0, least = 0] = [distances.length, mean(distances), min(distances)];
  const point = blend(
    corners,
    distances.map((distance) => 1 / count - (distance - average) / 2),
  );
  if (!Number.isFinite(point.x + point.y)) return ORIGIN;
  if (count > 3) {
    // Projecting k − 1 dimensions would mix classes that are far apart, so near colors pull the most.
    const pulled = blend(
      corners,
      distances.map((distance) => Math.exp(3 * (least - distance))),
    );
    return between(pulled, point, 1.9 / count);
  }
  const scatter = (salt: number): number => 0.45 * (hash(vertex, salt) + hash(vertex, salt + 1) - 1);
  return { x: point.x + (count < 2 ? scatter(11) : 0), y: point.y + (count < 3 ? scatter(13) : 0) };
}

/** The room that nearly all `points` need around the k corners. */
export function marginFor(points: readonly Point[], k: number): number {
  const corners = range(k).map((color) => corner(color, k));
  const strays = points.map(({ x, y }) => min(corners, (to) => Math.hypot(to.x - x, to.y - y)));
  return Math.max(0.36, 1.1 * (quantile(strays, 0.95) ?? 0));
}

export interface Plane {
  /** The length of a unit. */
  scale: number;
  /** What would fall outside the box is drawn close to its edge. */
  project(point: Point): Point;
}

function within(offset: number, room: number): number {
  const [free, soft] = [0.88 * room, 0.12 * room - 3];
  const excess = Math.abs(offset) - free;
  return excess > 0 ? Math.sign(offset) * (free + soft * Math.tanh(excess / Math.max(1, soft))) : offset;
}

/** Fits the k corners, with a `margin` around each, into `box`. */
export function plane(box: Box, k: number, margin: number): Plane {
  const corners = range(k).map((color) => corner(color, k));
  const [left = 0, right = 0] = extent(corners, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(corners, ({ y }) => y);
  const scale = Math.min(box.width / (right - left + 2 * margin), box.height / (bottom - top + 2 * margin));
  const center = middle(box);
  return {
    scale,
    project: ({ x, y }) => ({
      x: center.x + within(scale * x, box.width / 2),
      y: center.y + within(scale * (y - (top + bottom) / 2), box.height / 2),
    }),
  };
}

/** The cross that marks the center of a group. */
export function drawCenter(pen: Pen, at: Point, alpha = 1): void {
  const arms = [0, 0.25].map((turn) => [around(at, 10, turn), around(at, -10, turn)]);
  lines(pen, arms, { stroke: pen.ink.paper, width: 4.5, alpha });
  lines(pen, arms, { stroke: pen.ink.text, width: 2, alpha });
}
