/** The similarity graph. Near pairs are joined by time 1, the tangle is undone by time 2, and then it is peeled. */
import { greatest, max, range } from "d3-array";
import { corner, plane } from "./embedding.ts";
import { classColor } from "./ink.ts";
import { around, type Box, cell, inset, middle, type Point, square, sunflower } from "./layout.ts";
import { lines, vertex } from "./marks.ts";
import { between, clamp, phase } from "./motion.ts";
import type { Pen } from "./pen.ts";
import { labelWithin } from "./type.ts";

/** More would be a solid blot, and slow. */
const MOST_EDGES = 3000;
const MOST_LABELS = 12;
const LABEL_ROOM = 26;

export interface Round {
  /** Indices into the sample, the representative first. */
  members: number[];
  /** None for a representative too many. */
  color: number | undefined;
  label: string;
  /** When it starts to be peeled off. */
  start: number;
}

export interface SimilarityGraph {
  size: number;
  edges: [number, number][];
  /** The members that sit together. They stay put when the threshold moves, so that only the edges change. */
  tables: number[][];
  rounds: Round[];
}

interface Disc {
  center: Point;
  radius: number;
}

/** Three discs stand where every scene draws the three colors, if the box has the shape for it. */
function discsIn(box: Box, count: number): Disc[] {
  if (count === 3 && box.width < 1.7 * box.height) {
    const { scale, project } = plane(inset(box, LABEL_ROOM, 8), 3, 0.64);
    return range(3).map((index) => ({ center: project(corner(index, 3)), radius: 0.6 * scale }));
  }
  // Among many discs only the first few have a label, for which there is room above the grid.
  const isCrowd = count > MOST_LABELS;
  const gridOf = (across: number): Disc[] =>
    range(count).map((index) => {
      const room = cell(
        isCrowd ? inset(box, LABEL_ROOM, 0, 0) : box,
        [index % across, across],
        [Math.floor(index / across), Math.ceil(count / across)],
        4,
      );
      const body = isCrowd ? inset(room, square(room).width / 4) : inset(room, LABEL_ROOM, 12, 6);
      return { center: middle(body), radius: square(body).width / 2 };
    });
  return greatest(range(1, count + 1).map(gridOf), (discs) => discs[0]?.radius) ?? [];
}

/** The sample in a ring, before anything is known about it. */
export function ringPlace(box: Box, member: number, size: number): Point {
  return around(middle(box), square(box).width / 2 - 10, member / size);
}

/** The point near the middle of `box` that keeps clearest of `places`. */
export function freeSpot(box: Box, places: Point[]): Point {
  const center = middle(box);
  const spots = range(120).map((index) => sunflower(center, 0.3 * square(box).width, index, 120));
  const clearance = ({ x, y }: Point): number =>
    Math.min(40, ...places.map((place) => Math.hypot(place.x - x, place.y - y))) -
    0.25 * Math.hypot(x - center.x, y - center.y);
  return greatest(spots, clearance) ?? center;
}

export function memberRadius(box: Box, size: number): number {
  return clamp((0.7 * square(box).width) / size, 2.5, 6);
}

function placesAt(box: Box, { size, tables }: SimilarityGraph, time: number): Point[] {
  const discs = discsIn(box, tables.length);
  const largest = max(tables, ({ length }) => length) ?? 1;
  const places: Point[] = [];
  tables.forEach((members, index) => {
    const { center = box, radius = 0 } = discs[index] ?? {};
    const spread = members.length > 1 ? radius * Math.sqrt(members.length / largest) : 0;
    const turn = isBelow(box, tables.length, center) ? 0.5 : 0;
    members.forEach((member, slot) => {
      const seat = around(center, spread, turn + slot / members.length);
      places[member] = between(ringPlace(box, member, size), seat, phase(time, 1));
    });
  });
  return places;
}

/** The lower two discs of a triangle have their room for a label below. */
function isBelow(box: Box, count: number, at: Point): boolean {
  return count === 3 && box.width < 1.7 * box.height && at.y > middle(box).y;
}

/** Returns where each member is. */
export function drawSimilarityGraph(pen: Pen, box: Box, graph: SimilarityGraph, time: number): Point[] {
  const { size, edges, tables, rounds } = graph;
  const { ink } = pen;
  const radius = memberRadius(box, size);
  const places = placesAt(box, graph, time);
  const placeOf = (member: number): Point => places[member] ?? box;

  const stride = Math.ceil(edges.length / MOST_EDGES);
  const drawn = edges.filter((_, index) => index % stride === 0 && index < time * edges.length);
  const alpha = clamp(9 / Math.sqrt(edges.length / stride + 1), 0.12, 0.3);
  lines(
    pen,
    drawn.map((ends) => ends.map(placeOf)),
    { stroke: ink.muted, width: 1, alpha },
  );

  for (const { members, color, start } of rounds) {
    const [representative = 0, ...rest] = members;
    const from = placeOf(representative);
    const spokes = rest.map((member) => [
      from,
      between(from, placeOf(member), phase(time, start + 0.3, 0.5)),
    ]);
    const stroke = color === undefined ? ink.alert : classColor(ink, color);
    lines(pen, spokes, { stroke, width: size > 80 ? 0.9 : 1.6, dash: [5, 3] });
  }
  for (const { members, color, start } of rounds) {
    const [representative = 0, ...rest] = members;
    const [chosen, isTaken] = [phase(time, start, 0.35), time > start + 0.75];
    for (const member of rest)
      vertex(pen, placeOf(member), radius, isTaken ? color : undefined, { stroke: ink.paper });
    const marked = { stroke: ink.text, width: 1.5, ...(color === undefined && { fill: ink.alert }) };
    const swell = rounds.length > MOST_LABELS ? 1 : 3.5;
    if (chosen > 0) vertex(pen, placeOf(representative), radius + swell * chosen, color, marked);
    else vertex(pen, placeOf(representative), radius, undefined, { stroke: ink.paper });
  }
  // Only a representative at the head of its table has room for a label.
  for (const { members, label, start, color } of rounds) {
    if (tables.length > MOST_LABELS && (color === undefined || color >= MOST_LABELS)) continue;
    if (!tables.some(([head]) => head === members[0])) continue;
    const at = placeOf(members[0] ?? 0);
    labelWithin(pen, box, label, at.x, at.y + (isBelow(box, tables.length, at) ? 1 : -1) * (radius + 14), {
      isBold: true,
      color: color === undefined ? ink.alert : ink.text,
      alpha: phase(time, start, 0.35),
    });
  }
  return places;
}
