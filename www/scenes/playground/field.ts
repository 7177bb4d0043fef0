/** The vertices on show. They are grey and in no order until they have their answers, and then gather by those. */

import { group, range, rank } from "d3-array";
import { discsIn } from "../../draw/discs.ts";
import { faded } from "../../draw/fade.ts";
import { classColor } from "../../draw/ink.ts";
import { around, type Box, inset, middle, type Point, square, sunflower } from "../../draw/layout.ts";
import { circle, circles, lines, vertex as mark } from "../../draw/marks.ts";
import { between, clamp, mix } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { hash } from "../../support/hash.ts";
import type { Run } from "./job.ts";

export interface Field {
  /** Of each vertex on show. */
  places: Point[];
  /** A vertex that is not on show gets a fixed place among the grey ones. */
  placeOf(vertex: number): Point;
  radius: number;
}

interface Seating {
  indices: Map<number, number>;
  slots: Float64Array;
  /** For each answer, the indices of those who got it. */
  members: Map<number, number[]>;
}

const seatings = new WeakMap<Run, Seating>();

function seatingOf(run: Run): Seating {
  const { vertices, answers } = run;
  const seating = seatings.get(run) ?? {
    indices: new Map(vertices.map((vertex, index) => [vertex, index])),
    slots: rank(vertices.map((vertex) => hash(vertex, 7))),
    members: group(answers ? range(vertices.length) : [], (index) => answers?.colors[index] ?? 0),
  };
  seatings.set(run, seating);
  return seating;
}

/** The vertices take their answers as `colored` goes from 0 to 1, and move as `gathered` does. A backdrop is pale. */
export function drawField(
  full: Pen,
  box: Box,
  run: Run,
  colored: number,
  gathered: number,
  isBackdrop: boolean,
): Field {
  const { ink } = full;
  const pen = faded(full, isBackdrop ? 0.45 : 1);
  const { vertices, answers, edges, overview } = run;
  const { indices, slots, members } = seatingOf(run);
  const [center, reach] = [middle(box), square(box).width / 2 - 6];
  const discs = discsIn(inset(box, 6), overview.k, 2.35);
  const largest = Math.max(1, ...[...members.values()].map(({ length }) => length));
  const sizes = [(0.45 * reach) / Math.sqrt(vertices.length), (0.6 * discs.radius) / Math.sqrt(largest)];
  const radius = clamp(mix(sizes[0] ?? 0, sizes[1] ?? 0, gathered), 1.2, 7);

  const places = vertices.map((_, index) => sunflower(center, reach, slots[index] ?? 0, vertices.length));
  for (const [color, own] of members) {
    const home = discs.centers[color] ?? center;
    const spread = (discs.radius - radius) * Math.sqrt(own.length / largest);
    circle(pen, home, spread + radius + 4, { fill: classColor(ink, color), alpha: 0.1 * gathered });
    own.forEach((index, seat) => {
      places[index] = between(places[index] ?? center, sunflower(home, spread, seat, own.length), gathered);
    });
  }
  const at = (index: number): Point => places[index] ?? center;
  const colorOf = (index: number): number | undefined =>
    (slots[index] ?? 0) < colored * vertices.length ? answers?.colors[index] : undefined;

  const isClash = ([a, b]: [number, number]): boolean =>
    colorOf(a) !== undefined && colorOf(a) === colorOf(b);
  const alpha = clamp(4.5 / Math.sqrt(edges.length + 1), 0.1, 0.7);
  const runs = (some: [number, number][]): Point[][] => some.map((ends) => ends.map(at));
  lines(pen, runs(edges.filter((edge) => !isClash(edge))), {
    stroke: ink.neutral,
    width: 0.7,
    alpha: 1.2 * alpha,
  });
  lines(pen, runs(edges.filter(isClash)), { stroke: ink.alert, width: 0.9, alpha: 0.6 });

  circles(
    pen,
    places.filter((_, index) => colorOf(index) === undefined),
    radius,
    { fill: ink.neutral },
  );
  places.forEach((place, index) => {
    if (colorOf(index) !== undefined) mark(pen, place, radius, colorOf(index));
  });
  const wrong = answers?.wrong ?? [];
  const isFew = wrong.length <= 40;
  circles(pen, wrong.map(at), radius + (isFew ? 3 : 1.2), {
    stroke: ink.alert,
    width: isFew ? 1.6 : 0.6,
    alpha: (isFew ? 1 : 0.6) * colored ** 8,
  });

  const placeOf = (vertex: number): Point =>
    places[indices.get(vertex) ?? -1] ?? around(center, reach * Math.sqrt(hash(vertex, 1)), hash(vertex, 2));
  return { places, placeOf, radius };
}
