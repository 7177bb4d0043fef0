/** A few walks from two vertices, drawn step by step among all the others. */
import { group, range, sort } from "d3-array";
import { type Box, inset, type Point } from "../../draw/layout.ts";
import { circle, circles, lines, walked } from "../../draw/marks.ts";
import { clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import { hash } from "../../support/hash.ts";
import type { Start } from "./job.ts";
import type { Meeting } from "./meetings.ts";
import type { Stage } from "./plan.ts";

const MOST_SEATS = 1500;
const MARGIN = 46;

export interface Field {
  n: number;
  stages: Stage[];
  starts: [Start, Start];
  meetings: Meeting[];
  /** Several walks may end at one vertex, and each pair of them is a meeting. */
  spotLabel(meetings: number): string;
}

/** In a small graph each vertex has a seat of its own, on a loose grid. Others get a place at random. */
function seating(box: Box, n: number): (vertex: number) => Point {
  const across = Math.ceil(Math.sqrt((n * box.width) / box.height));
  const down = Math.ceil(n / across);
  return (vertex) => {
    const [x, y] = [hash(vertex, 1), hash(vertex, 2)];
    if (n > MOST_SEATS) return { x: box.x + x * box.width, y: box.y + y * box.height };
    return {
      x: box.x + (((vertex % across) + 0.2 + 0.6 * x) / across) * box.width,
      y: box.y + ((Math.floor(vertex / across) + 0.2 + 0.6 * y) / down) * box.height,
    };
  };
}

export function drawField(pen: Pen, box: Box, field: Field, time: number): void {
  const { n, stages, starts, meetings } = field;
  const { ink } = pen;
  const area = inset(box, 8, MARGIN);
  const seat = seating(area, n);
  circles(pen, range(Math.min(n, MOST_SEATS)).map(seat), 1.6, { fill: ink.neutral, alpha: 0.6 });

  // Each stage sends off its new walks one after another.
  const progress = (walk: number): number => {
    const stage = stages.findIndex(({ walks }) => walk < walks);
    const [from = 0, to = 1] = [stages[stage - 1]?.walks, stages[stage]?.walks];
    return stage < 0 ? 0 : phase(time, stage - 1 + (0.45 * (walk - from)) / (to - from), 0.4);
  };
  const sides = starts.map(({ name, paths }, side) => {
    const home = { x: side ? box.x + box.width - 16 : box.x + 16, y: box.y + box.height / 2 };
    const runs = paths.flatMap((path, walk) =>
      progress(walk) > 0 ? [walked([home, ...path.slice(1).map(seat)], progress(walk))] : [],
    );
    const end = side ? { stroke: ink.text, width: 1.5 } : { fill: ink.text };
    return { name, home, runs, end, radius: side ? 5.5 : 3 };
  });
  for (const { runs } of sides)
    lines(pen, runs, { stroke: ink.muted, width: 0.8, alpha: clamp(3.5 / runs.length, 0.13, 0.55) });

  const later = ({ own, partners }: Meeting): number => Math.max(own, partners);
  const met = sort(
    meetings.filter((meeting) => progress(later(meeting)) === 1),
    later,
  );
  const spots = [...group(met, ({ own }) => starts[0].paths[own]?.at(-1) ?? 0)];
  // The paths of more than one meeting would be a tangle.
  const traced = met
    .slice(0, 1)
    .flatMap(({ own, partners }) => [sides[0]?.runs[own] ?? [], sides[1]?.runs[partners] ?? []]);
  lines(pen, traced, { stroke: ink.accent, width: 2 });
  circles(
    pen,
    spots.map(([vertex]) => seat(vertex)),
    12,
    { fill: ink.accent, alpha: 0.35 },
  );
  for (const { name, home, runs, end, radius } of sides) {
    circles(
      pen,
      runs.map((run) => run.at(-1) ?? home),
      radius,
      end,
    );
    circle(pen, home, 8, { fill: ink.paper, ...end, width: 2.5 });
    labelWithin(pen, box, name, home.x, home.y + 22, { isBold: true });
  }
  const labelled: Point[] = [];
  for (const [vertex, { length }] of spots) {
    const { x, y } = seat(vertex);
    const at = { x, y: y + (y < area.y + 30 ? 21 : -21) };
    if (labelled.some((other) => Math.abs(other.x - x) < 130 && Math.abs(other.y - at.y) < 18)) continue;
    labelled.push(at);
    labelWithin(pen, area, field.spotLabel(length), x, at.y, { isBold: true, color: ink.accent });
  }
}
