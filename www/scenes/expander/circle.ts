/** The graph on a circle: first with the walkers, then with how often each vertex's walkers meet them. */
import { extent, mean, range } from "d3-array";
import { around, type Point, sunflower } from "../../draw/layout.ts";
import { circle, line, vertex as mark } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { alongEdge, drawEdges, type Ring } from "../../draw/ring.ts";
import { hash } from "../../support/hash.ts";
import type { Spread } from "./job.ts";
import { labels } from "./words.ts";

/** More edges would blur into one grey. */
const DRAWN_SHARE_OF_EDGES = 0.09;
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
  circle(pen, center, 4.5, { fill: pen.ink.accent, stroke: pen.ink.paper, alpha });
  const below = tip.y > center.y + 8 ? -1 : 1;
  const style = { align: "center", color: pen.ink.accent, isBold: true, hasHalo: true, alpha } as const;
  pen.text(labels.arrow, center.x, center.y + 20 * below, style);
}

function drawMeetings(pen: Pen, ring: Ring, { meetings, colors, start }: Spread, lifted: number): void {
  const others = range(ring.n).filter((vertex) => vertex !== start);
  const [least = 0, most = 1] = extent(others, (vertex) => meetings[vertex]);
  for (const vertex of others) {
    const out = (lifted * ((meetings[vertex] ?? 0) - least)) / (most - least);
    mark(pen, ring.at(vertex, 0.06 * lifted + 0.9 * out), (1 + lifted) * (ring.outer / 125), colors[vertex]);
  }
  labels.meetings.forEach((text, row) => {
    const style = { align: "center", hasHalo: true, alpha: lifted, isBold: row === 0 } as const;
    pen.text(text, ring.center.x, ring.center.y + 18 * (row - 1), style);
  });
}

export function drawCircle(pen: Pen, ring: Ring, spread: Spread, time: number): void {
  const { lists, start, colors } = spread;
  const lifted = phase(time, walkLength(spread));
  const edges = lists.flatMap((list, u) =>
    list.filter((v) => u < v && hash(u, v) < DRAWN_SHARE_OF_EDGES).map((v) => [u, v] as const),
  );
  drawEdges(pen, ring, edges, { stroke: pen.ink.neutral, width: 0.6, alpha: 0.55 - 0.35 * lifted });
  const own = (lists[start] ?? []).map((end) => [start, end] as const);
  drawEdges(pen, ring, own, { stroke: pen.ink.text, width: 0.8, alpha: 0.7 * (1 - phase(time, 1)) });

  drawMeetings(pen, ring, spread, lifted);
  drawWalkers(pen, ring, spread, time, 1 - lifted);
  drawArrow(pen, ring, spread, time, 1 - lifted);
  mark(pen, ring.at(start), 5.5, colors[start], { stroke: pen.ink.paper, width: 1.5 });
  const label = around(ring.center, ring.inner - 22, start / ring.n);
  pen.text(labels.start, label.x, label.y, { align: "center", hasHalo: true, alpha: lifted });
}
