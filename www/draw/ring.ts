/** Vertices on a circle, with their edges as arcs inside it. */
import { hash } from "../support/hash.ts";
import { around, type Box, middle, type Point, square } from "./layout.ts";
import { between } from "./motion.ts";
import type { Pen, Style } from "./pen.ts";

export interface Ring {
  n: number;
  center: Point;
  /** Where the edges end. */
  inner: number;
  outer: number;
  /** `out` runs from 0 at the inner radius to 1 at the outer one. */
  at(vertex: number, out?: number): Point;
  /** The vertex in the direction of `point`, if that is on the band between the radii or within reach of it. */
  vertexAt(point: Point): number | undefined;
}

const REACH = 16;

/** The inner radius is the share `hole` of the outer one. */
export function ringIn(box: Box, n: number, hole: number): Ring {
  const [center, outer] = [middle(box), square(box).width / 2 - 4];
  const inner = hole * outer;
  return {
    n,
    center,
    inner,
    outer,
    at: (vertex, out = 0) => around(center, inner + out * (outer - inner), vertex / n),
    vertexAt({ x, y }) {
      const radius = Math.hypot(x - center.x, y - center.y);
      if (radius < inner - REACH || radius > outer + REACH) return undefined;
      return (Math.round((n * Math.atan2(x - center.x, center.y - y)) / (2 * Math.PI)) + n) % n;
    },
  };
}

/** The signed number of places from `u` to `v`, the short way round. */
export function placesBetween(u: number, v: number, n: number): number {
  return ((v - u + 1.5 * n) % n) - n / 2;
}

/** The same few edges of a graph at every call. More would blur into one grey. */
export function someEdges(lists: number[][], share: number): [number, number][] {
  return lists.flatMap((list, u) =>
    list.filter((v) => u < v && hash(u, v) < share).map((v): [number, number] => [u, v]),
  );
}

/** Each arc meets the circle at right angles, so that short edges show as well as long ones. */
export function drawEdges(
  pen: Pen,
  ring: Ring,
  edges: readonly (readonly [number, number])[],
  style: Style,
): void {
  const { n, center, inner } = ring;
  pen.shape((path) => {
    for (const [u, v] of edges) {
      const span = placesBetween(u, v, n);
      const [half, turn] = [(Math.PI * Math.abs(span)) / n, (u + span / 2) / n];
      const [from, to] = span > 0 ? [ring.at(v), ring.at(u)] : [ring.at(u), ring.at(v)];
      path.moveTo(from.x, from.y);
      if (2 * Math.abs(span) === n) {
        path.lineTo(to.x, to.y);
      } else {
        const { x, y } = around(center, inner / Math.cos(half), turn);
        const first = 2 * Math.PI * turn + half;
        path.arc(x, y, inner * Math.tan(half), first, first + Math.PI - 2 * half);
      }
    }
  }, style);
}

/** A `share` of the way from a point by the vertex `u` to one by `v`, on a curve that dips into the ring. */
export function alongEdge(
  ring: Ring,
  [u, v]: [number, number],
  [from, to]: [Point, Point],
  share: number,
): Point {
  const span = placesBetween(u, v, ring.n);
  const depth = 0.8 * ring.inner * (1 - (2 * Math.abs(span)) / ring.n) ** 2;
  const bend = around(ring.center, depth, (u + span / 2) / ring.n);
  return between(between(from, bend, share), between(bend, to, share), share);
}
