/** Draws the picture as far as it is known, with the brush and its query's edges, or the first answers, on it. */
import { classColor } from "../../draw/ink.ts";
import { type Box, middle, type Point } from "../../draw/layout.ts";
import { circle, circles, lines, rectangle, vertex } from "../../draw/marks.ts";
import { clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";
import type { Growth } from "./growth.ts";
import type { QueryTrace } from "./query-trace.ts";
import type { Sheet } from "./sheet.ts";
import type { Size } from "./tones.ts";

/** In heights of the picture. */
export const BRUSH_RADIUS = 0.062;
/** One pixel is too small to see, so the first ones to be known get a mark. */
const MARKED_PIXELS = 400;
const PLATE_HEIGHT = 24;

/** The largest box of the picture's shape in the middle of `box`. */
export function frameIn(box: Box, size: Size): Box {
  const scale = Math.min(box.width / size.width, box.height / size.height);
  const [width, height, { x, y }] = [scale * size.width, scale * size.height, middle(box)];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function placeOf(frame: Box, size: Size, { x, y }: Point): Point {
  return { x: frame.x + (x * frame.width) / size.width, y: frame.y + (y * frame.height) / size.height };
}

function placeOfPixel(frame: Box, size: Size, pixel: number): Point {
  return placeOf(frame, size, { x: pixel % size.width, y: Math.floor(pixel / size.width) });
}

export function pixelAt(frame: Box, size: Size, { x, y }: Point): Point {
  return { x: ((x - frame.x) * size.width) / frame.width, y: ((y - frame.y) * size.height) / frame.height };
}

export function drawSheet(pen: Pen, frame: Box, sheet: Sheet): void {
  pen.raster(sheet.raster(pen.ink), frame);
}

/** Text on a plate of its own, whose top is at `y` in the middle of `frame`. Returns where the text begins. */
function plate(pen: Pen, frame: Box, y: number, width: number): Point {
  const x = middle(frame).x - width / 2;
  rectangle(
    pen,
    { x: x - 8, y, width: width + 16, height: PLATE_HEIGHT },
    { fill: pen.ink.paper, alpha: 0.92 },
  );
  return { x, y: y + PLATE_HEIGHT / 2 };
}

export function drawInvitation(pen: Pen, frame: Box, text: string): void {
  const style = { size: 15, isBold: true };
  const { x, y } = plate(pen, frame, frame.y + 0.04 * frame.height, measure(text, style));
  pen.text(text, x, y, style);
}

function drawMeetingCounts(pen: Pen, frame: Box, met: number[][], label: string): void {
  const [indent, column] = [measure(label) + 14, 38];
  const { x, y } = plate(pen, frame, frame.y + frame.height - PLATE_HEIGHT, indent + 3 * column - 8);
  const counts = [0, 1, 2].map((color) => met.filter((colors) => colors.includes(color)).length);
  pen.text(label, x, y);
  counts.forEach((count, color) => {
    const at = { x: x + indent + color * column, y };
    circle(pen, at, 4.5, { stroke: classColor(pen.ink, color), width: 2.5 });
    const isMost = count === Math.max(...counts);
    pen.text(String(count), at.x + 9, y, { isBold: isMost, color: isMost ? pen.ink.text : pen.ink.muted });
  });
}

/** The edges that one query followed, and a ring for each group that it met at their ends. */
export function drawQuery(pen: Pen, frame: Box, size: Size, { walks, met }: QueryTrace, label: string): void {
  const paths = walks.map((walk) => walk.map((pixel) => placeOfPixel(frame, size, pixel)));
  const [start, ends] = [paths[0]?.[0], paths.flatMap((path) => path.at(-1) ?? [])];
  if (!start) return;
  const unit = clamp(frame.height / 200, 1.2, 2.2);
  pen.clip(frame, () => {
    lines(pen, paths, { stroke: "#fff", width: 0.7, alpha: 0.55 });
    circles(pen, ends, unit, { fill: "#fff" });
    ends.forEach((end, walk) => {
      for (const [ring, color] of (met?.[walk] ?? []).entries())
        circle(pen, end, unit * (1.6 + 1.1 * ring), {
          stroke: classColor(pen.ink, color),
          width: 1.1 * unit,
        });
    });
    circle(pen, start, 3.5, { fill: "#fff", stroke: "#000" });
  });
  if (met) drawMeetingCounts(pen, frame, met, label);
}

export function drawBrush(pen: Pen, frame: Box, size: Size, brush: Point): void {
  const [at, radius] = [placeOf(frame, size, brush), BRUSH_RADIUS * frame.height + 4];
  pen.clip(frame, () => {
    circle(pen, at, radius, { stroke: pen.ink.paper, width: 4 });
    circle(pen, at, radius, { stroke: pen.ink.text, width: 1.5 });
  });
}

export function drawFirstAnswers(pen: Pen, frame: Box, size: Size, growth: Growth, share: number): void {
  const { colors, trace } = growth.revealed;
  const alpha = 1 - phase(share, 0.45, 0.3);
  const place = (pixel: number): Point => placeOfPixel(frame, size, pixel);
  pen.clip(frame, () => {
    for (const pixel of trace.order.subarray(0, Math.min(MARKED_PIXELS, growth.knownAt(share)))) {
      vertex(pen, place(pixel), 2.2, colors[pixel], { alpha });
    }
    for (const pixel of trace.sparks.subarray(0, MARKED_PIXELS)) {
      circle(pen, place(pixel), 9 + 50 * share, { stroke: pen.ink.paper, width: 2, alpha });
      vertex(pen, place(pixel), 6, colors[pixel], { stroke: pen.ink.paper, width: 1.5, alpha });
    }
  });
}
