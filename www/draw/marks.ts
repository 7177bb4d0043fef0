import { classColor } from "./ink.ts";
import { around, type Box, type Point } from "./layout.ts";
import { between } from "./motion.ts";
import type { Path, Pen, Style } from "./pen.ts";

type Outline = (path: Path, at: Point, radius: number) => void;

const disc: Outline = (path, { x, y }, radius) => {
  path.moveTo(x + radius, y);
  path.arc(x, y, Math.max(0, radius), 0, 2 * Math.PI);
};

/** A polygon whose corners lie at the `reaches` in turn, scaled to look as heavy as a disc. */
function polygon(corners: number, turn: number, ...reaches: number[]): Outline {
  const offsets = Array.from({ length: corners }, (_, corner) =>
    around({ x: 0, y: 0 }, reaches[corner % reaches.length] ?? 1, turn + corner / corners),
  );
  return (path, at, radius) => {
    offsets.forEach(({ x, y }, corner) => {
      path[corner ? "lineTo" : "moveTo"](at.x + radius * x, at.y + radius * y);
    });
    path.closePath();
  };
}

/** The second cue to a class, beside its color. */
const OUTLINES = [
  disc,
  polygon(3, 0, 1.4),
  polygon(4, 1 / 8, 1.25),
  polygon(4, 0, 1.3),
  polygon(3, 1 / 2, 1.4),
  polygon(10, 0, 1.5, 0.7),
  polygon(8, 1 / 8, 1.6, 0.65),
  polygon(5, 0, 1.15),
];

/** A vertex, in the color and shape of its class if it has one. */
export function vertex(pen: Pen, at: Point, radius: number, color: number | undefined, style?: Style): void {
  const outline = OUTLINES[(color ?? 0) % OUTLINES.length] ?? disc;
  pen.shape((path) => outline(path, at, radius), { fill: classColor(pen.ink, color), ...style });
}

export function circles(pen: Pen, centers: readonly Point[], radius: number, style: Style): void {
  pen.shape((path) => {
    for (const center of centers) disc(path, center, radius);
  }, style);
}

export function circle(pen: Pen, center: Point, radius: number, style: Style): void {
  circles(pen, [center], radius, style);
}

export function lines(pen: Pen, runs: readonly (readonly Point[])[], style: Style): void {
  pen.shape((path) => {
    for (const run of runs) {
      for (const [index, { x, y }] of run.entries()) path[index ? "lineTo" : "moveTo"](x, y);
    }
  }, style);
}

export function line(pen: Pen, points: readonly Point[], style: Style): void {
  lines(pen, [points], style);
}

export function rectangle(pen: Pen, { x, y, width, height }: Box, style: Style): void {
  pen.shape((path) => path.rect(x, y, width, height), style);
}

/** The first `share` of a path. */
export function walked(points: Point[], share: number): Point[] {
  const steps = share * (points.length - 1);
  const [from, to] = points.slice(Math.floor(steps));
  return from && to ? [...points.slice(0, Math.floor(steps) + 1), between(from, to, steps % 1)] : points;
}
