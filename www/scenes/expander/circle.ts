/** The graph on a circle: first with the walkers, then with how often each vertex's walkers meet them. */
import { extent, mean, range } from "d3-array";
import { faded } from "../../draw/fade.ts";
import { classColor } from "../../draw/ink.ts";
import { around, type Point, sunflower } from "../../draw/layout.ts";
import { circle, line, lines, vertex as mark, rectangle } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { alongEdge, drawEdges, type Ring, someEdges } from "../../draw/ring.ts";
import { measure } from "../../draw/type.ts";
import { hash } from "../../support/hash.ts";
import type { Spread } from "./job.ts";
import { labels } from "./words.ts";

/** Walkers pile up on groups of this many vertices. */
const PILE_WIDTH = 4;

export const walkLength = ({ memory }: Spread): number => memory.place.length - 1;

/** Where each walker stands after `step` steps. */
function piled(ring: Ring, { paths, start }: Spread, step: number): Point[] {
  if (step === 0) {
    const radius = 0.36 * (ring.outer - ring.inner);
    return paths.map((_, index) => sunflower(ring.at(start, 0.56), radius, index, paths.length));
  }
  const pileOf = (path: number[]): number => Math.floor((path[step] ?? 0) / PILE_WIDTH);
  const heights = new Map<number, number>();
  const levels = paths.map((path) => {
    heights.set(pileOf(path), (heights.get(pileOf(path)) ?? 0) + 1);
    return heights.get(pileOf(path)) ?? 0;
  });
  const tallest = Math.max(18, ...levels);
  return paths.map((path, index) => ring.at(path[step] ?? 0, 0.1 + (0.9 * (levels[index] ?? 0)) / tallest));
}

function drawWalkers(pen: Pen, ring: Ring, spread: Spread, time: number, alpha: number): void {
  const step = Math.min(Math.floor(time), walkLength(spread) - 1);
  const [before, after] = [piled(ring, spread, step), piled(ring, spread, step + 1)];
  spread.paths.forEach((path, index) => {
    const share = phase(time, step + 0.25 * hash(index, step), 0.7);
    const [u = 0, v = 0] = path.slice(step);
    const at = alongEdge(ring, [u, v], [before[index] ?? ring.center, after[index] ?? ring.center], share);
    mark(pen, at, ring.outer / 95, spread.colors[share < 0.5 ? u : v], { alpha });
  });
}

/** Rows of text around `at`, on a patch that hides the edges. */
function drawNote(pen: Pen, at: Point, rows: string[], color: string, alpha: number): void {
  const [width, height] = [10 + Math.max(...rows.map((text) => measure(text))), 16 * rows.length + 6];
  const patch = { x: at.x - width / 2, y: at.y - height / 2, width, height };
  rectangle(pen, patch, { fill: pen.ink.paper, alpha: 0.85 * alpha });
  for (const [row, text] of rows.entries())
    faded(pen, alpha).text(text, at.x, patch.y + 11 + 16 * row, { align: "center", color });
}

/** From the center to the mean position of the walkers. */
function drawArrow(pen: Pen, ring: Ring, { paths }: Spread, time: number, alpha: number): void {
  const meanAt = (step: number): Point => {
    const ends = paths.map((path) => ring.at(path[Math.min(step, path.length - 1)] ?? 0));
    return { x: mean(ends, ({ x }) => x) ?? 0, y: mean(ends, ({ y }) => y) ?? 0 };
  };
  const { center } = ring;
  const tip = between(meanAt(Math.floor(time)), meanAt(Math.floor(time) + 1), phase(time % 1, 0));
  const turn = Math.atan2(tip.x - center.x, center.y - tip.y) / (2 * Math.PI);
  const head = clamp(Math.hypot(tip.x - center.x, tip.y - center.y) - 5, 0, 11);
  const barbs = [around(tip, head, turn + 0.41), tip, around(tip, head, turn - 0.41)];
  for (const style of [
    { stroke: pen.ink.paper, width: 7, alpha },
    { stroke: pen.ink.accent, width: 3, alpha },
  ]) {
    line(pen, [center, tip], style);
    line(pen, barbs, style);
  }
  circle(pen, center, 3, { fill: pen.ink.accent, stroke: pen.ink.paper, alpha });
  drawNote(
    pen,
    { x: center.x, y: center.y + (tip.y > center.y + 8 ? -30 : 30) },
    head < 11 ? labels.noArrow : labels.arrow,
    pen.ink.accent,
    alpha,
  );
}

function drawMeetings(pen: Pen, ring: Ring, { meetings, colors, start }: Spread, lifted: number): void {
  const others = range(ring.n).filter((vertex) => vertex !== start);
  const [least = 0, most = 1] = extent(others, (vertex) => meetings[vertex]);
  const tips = range(ring.n).map((vertex) =>
    ring.at(vertex, lifted * (0.06 + (0.9 * ((meetings[vertex] ?? 0) - least)) / (most - least))),
  );
  for (const color of new Set(colors)) {
    const stems = others
      .filter((vertex) => colors[vertex] === color)
      .map((vertex) => [ring.at(vertex), tips[vertex] ?? ring.center]);
    lines(pen, stems, { stroke: classColor(pen.ink, color), alpha: 0.45 * lifted });
  }
  for (const vertex of others)
    mark(pen, tips[vertex] ?? ring.center, (1 + 0.8 * lifted) * (ring.outer / 125), colors[vertex]);
  drawNote(pen, ring.center, labels.meetings, pen.ink.text, lifted);
}

export function drawCircle(pen: Pen, ring: Ring, spread: Spread, time: number): void {
  const { lists, start, colors } = spread;
  const lifted = phase(time, walkLength(spread));
  drawEdges(pen, ring, someEdges(lists, 0.09), {
    stroke: pen.ink.neutral,
    width: 0.6,
    alpha: 0.55 - 0.35 * lifted,
  });
  const own = (lists[start] ?? []).map((end) => [start, end] as const);
  drawEdges(pen, ring, own, { stroke: pen.ink.text, width: 0.8, alpha: 0.7 * (1 - phase(time, 1)) });

  drawMeetings(pen, ring, spread, lifted);
  drawWalkers(pen, ring, spread, time, 1 - lifted);
  drawArrow(pen, ring, spread, time, 1 - lifted);
  mark(pen, ring.at(start), 5.5, colors[start], { stroke: pen.ink.paper, width: 1.5 });
  const label = around(ring.center, ring.inner - 22, start / ring.n);
  drawNote(pen, label, [labels.start], pen.ink.text, lifted);
}
