/** Places vertices in the plane from their distances to the colors, each of which has a corner. */
import { extent, mean, range } from "d3-array";
import { around, type Box, middle, type Point } from "../draw/layout.ts";
import { clamp } from "../draw/motion.ts";
import { hash } from "../support/hash.ts";

const ORIGIN = { x: 0, y: 0 };
/** Beyond this radius, stray vertices are drawn closer than they are, to keep them in the picture. */
const TRUE_RADIUS = 1.3;

/** On the unit circle. */
export function corner(color: number, k: number): Point {
  return around(ORIGIN, 1, color / k - (k === 2 ? 1 / 4 : k === 4 ? 1 / 8 : 0));
}

/**
 * The point at the given squared `distances`, in units of k/n, from the `corners`. Three colors span a
 * plane, and more are projected onto one. Fewer leave a direction free, along which `vertex` is scattered.
 */
export function locate(distances: readonly number[], corners: readonly Point[], vertex: number): Point {
  const count = Math.min(distances.length, corners.length);
  const average = mean(distances.slice(0, count)) ?? 0;
  const scatter = (salt: number): number => 0.45 * (hash(vertex, salt) + hash(vertex, salt + 1) - 1);
  const point = { x: count < 2 ? scatter(11) : 0, y: count < 3 ? scatter(13) : 0 };
  for (let index = 0; index < count; index++) {
    const weight = 1 / count - ((distances[index] ?? 0) - average) / 2;
    point.x += weight * (corners[index]?.x ?? 0);
    point.y += weight * (corners[index]?.y ?? 0);
  }
  const radius = Math.hypot(point.x, point.y);
  if (!Number.isFinite(radius)) return ORIGIN;
  const shrink =
    radius > TRUE_RADIUS ? (TRUE_RADIUS + 0.3 * Math.tanh((radius - TRUE_RADIUS) / 0.3)) / radius : 1;
  return { x: point.x * shrink, y: point.y * shrink };
}

export interface Plane {
  /** The length of a unit. */
  scale: number;
  project(point: Point): Point;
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
      x: clamp(center.x + scale * x, box.x + 4, box.x + box.width - 4),
      y: clamp(center.y + scale * (y - (top + bottom) / 2), box.y + 4, box.y + box.height - 4),
    }),
  };
}
