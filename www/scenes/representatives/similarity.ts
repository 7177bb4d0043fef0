/** The similarity graph and its matrix. Pairs are measured by time 1, sorted by time 2, and then peeled. */
import { range } from "d3-array";
import { corner, plane } from "../../draw/embedding.ts";
import { classColor, paint } from "../../draw/ink.ts";
import { around, type Box, inset, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { lines, rectangle, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";

/** More would be a solid blot, and slow. */
const MOST_EDGES = 5000;

export interface Round {
  /** The representative first. */
  members: number[];
  /** None for a surplus representative. */
  color: number | undefined;
  label: string;
  /** When it starts to be peeled off. */
  start: number;
}

export interface SimilarityGraph {
  size: number;
  distances: number[];
  threshold: number;
  rounds: Round[];
}

function cliquePlaces(box: Box, rounds: Round[]): { center: Point; radius: number }[] {
  const count = Math.max(2, rounds.length);
  if (count > 12) {
    const reach = square(box).width / 2;
    const radius = (0.62 * reach) / Math.sqrt(count);
    return rounds.map((_, index) => ({
      center: sunflower(middle(box), reach - radius, index, count),
      radius,
    }));
  }
  if (rounds.length === 1) return [{ center: middle(box), radius: square(box).width / 2 - 30 }];
  const radius = Math.min(0.6, 0.72 * Math.sin(Math.PI / count));
  const { scale, project } = plane(inset(box, 26, 8), count, radius);
  const order = rounds.toSorted((a, b) => (a.color ?? 99) - (b.color ?? 99));
  return rounds.map((round) => ({
    center: project(corner(order.indexOf(round), count)),
    radius: radius * scale,
  }));
}

export function drawSimilarityGraph(
  pen: Pen,
  box: Box,
  { size, distances, threshold, rounds }: SimilarityGraph,
  time: number,
): void {
  const { ink } = pen;
  const reach = square(box).width / 2 - 10;
  const radius = clamp((1.1 * reach) / size, 2, 6.5);
  const cliques = cliquePlaces(box, rounds);
  const places: Point[] = [];
  rounds.forEach((round, index) => {
    const { center = box, radius: room = 0 } = cliques[index] ?? {};
    const spread = room * Math.min(1, Math.sqrt((round.members.length - 1) / 5));
    const side = center.y > middle(box).y + 1 ? 0.5 : 0;
    round.members.forEach((member, slot) => {
      const seat = around(center, spread, side + slot / round.members.length);
      places[member] = between(around(middle(box), reach, member / size), seat, phase(time, 1));
    });
  });

  const measured = size * Math.sqrt(clamp(time));
  const edges = range(size).flatMap((a) =>
    range(a)
      .filter((b) => a + b / a < measured && (distances[a * size + b] ?? 0) <= threshold)
      .map((b) => [a, b] as const),
  );
  const stride = Math.ceil(edges.length / MOST_EDGES);
  const drawn = edges.filter((_, index) => index % stride === 0);
  const segments = (pairs: (readonly [number, number])[]): Point[][] =>
    pairs.map((pair) => pair.map((member) => places[member] ?? box));
  const alpha = clamp(9 / Math.sqrt(drawn.length + 1), 0.2, 0.7);
  lines(pen, segments(drawn), { stroke: ink.neutral, width: 0.9, alpha });

  for (const { members, color, start } of rounds) {
    const [representative = 0, ...rest] = members;
    const [chosen, taken] = [phase(time, start, 0.35), phase(time, start + 0.3, 0.5)];
    const from = places[representative] ?? box;
    const stroke = color === undefined ? ink.alert : classColor(ink, color);
    lines(
      pen,
      rest.map((member) => [from, between(from, places[member] ?? box, taken)]),
      { stroke, width: size > 80 ? 0.9 : 1.6 },
    );
    for (const member of rest)
      vertex(pen, places[member] ?? box, radius, taken > 0.9 ? color : undefined, { stroke: ink.paper });
    const marked = { stroke: ink.text, width: 1.5, ...(color === undefined && { fill: ink.alert }) };
    vertex(
      pen,
      from,
      radius + (rounds.length > 12 ? 1 : 3.5) * chosen,
      chosen > 0 ? color : undefined,
      chosen > 0 ? marked : { stroke: ink.paper },
    );
  }
  for (const { members, label, start, color } of rounds.length <= 12 ? rounds : []) {
    const at = places[members[0] ?? 0] ?? box;
    const y = at.y + (at.y > middle(box).y + 1 ? 1 : -1) * (radius + 15);
    labelWithin(pen, box, label, at.x, y, {
      isBold: true,
      size: rounds.length > 5 ? 12 : 13,
      color: color === undefined ? ink.alert : ink.text,
      alpha: phase(time, start, 0.35),
    });
  }
}

export function drawDistanceMatrix(
  pen: Pen,
  box: Box,
  { size, distances, threshold, rounds }: SimilarityGraph,
  time: number,
): void {
  const { ink } = pen;
  const area = { ...inset(square(box), 0, 7, 7, 0), x: square(box).x + 7, y: box.y + 7 };
  const measured = size * Math.sqrt(clamp(time));
  const sorting = phase(time, 1);
  const layer = (order: number[], opacity: number): void => {
    const shade = (row: number, column: number): [string, number] => {
      const [a = 0, b = 0] = [order[row], order[column]];
      const [high, low] = [Math.max(a, b), Math.min(a, b)];
      if (time < 1 && high + low / (high + 1) >= measured) return [ink.paper, 0];
      const distance = distances[a * size + b] ?? 0;
      if (distance <= threshold) return [ink.accent, opacity * (1 - 0.2 * clamp(distance, 0, 3))];
      return [ink.neutral, opacity * clamp(0.75 - 0.25 * distance, 0.06, 0.7)];
    };
    if (opacity > 0) pen.raster(paint(size, shade), area);
  };
  layer(range(size), 1 - sorting);
  layer(
    rounds.flatMap(({ members }) => members),
    sorting,
  );
  rectangle(pen, area, { stroke: ink.rule });

  let offset = 0;
  for (const { members, color, start } of rounds) {
    const length = (area.width * members.length) / size;
    const style = {
      fill: color === undefined ? ink.alert : classColor(ink, color),
      alpha: phase(time, start + 0.3, 0.5),
    };
    rectangle(pen, { x: area.x + offset, y: area.y - 7, width: 0.97 * length, height: 5 }, style);
    rectangle(pen, { x: area.x - 7, y: area.y + offset, width: 5, height: 0.97 * length }, style);
    offset += length;
  }
}
