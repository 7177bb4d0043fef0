/** One walker among its neighbors, and a crowd of them. */
import { around, type Point } from "../../draw/layout.ts";
import { circle, line, lines, vertex } from "../../draw/marks.ts";
import { between, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { hash } from "../../support/hash.ts";
import type { Ground } from "./ground.ts";
import type { ManualWalk, Spot } from "./job.ts";

const DRAWN_MOVES = 8;

export function drawStart(pen: Pen, { place, size }: Ground, start: Spot): void {
  circle(pen, place(start), size + 7, { stroke: pen.ink.paper, width: 5 });
  circle(pen, place(start), size + 7, { stroke: pen.ink.accent, width: 2.5 });
}

export function drawManualWalk(pen: Pen, { place, size }: Ground, { trail, here }: ManualWalk): void {
  const { ink } = pen;
  const at = place(here.at);
  const edges = here.neighbors.map((neighbor) => [at, place(neighbor)]);
  lines(pen, edges, { stroke: ink.muted, width: 0.6, alpha: Math.min(0.8, 4 / Math.sqrt(edges.length)) });
  for (const neighbor of here.neighbors)
    vertex(pen, place(neighbor), Math.max(3, 1.15 * size), neighbor.color, { stroke: ink.paper, width: 0.6 });
  line(pen, trail.slice(-DRAWN_MOVES - 1).map(place), { stroke: ink.accent, width: 2.2 });
  circle(pen, at, size + 4, { fill: ink.accent, stroke: ink.paper, width: 1.5 });
}

/** Walkers set off a little apart, and stand a little apart, so that each can be seen. */
export function drawCrowd(pen: Pen, { place, size }: Ground, paths: Spot[][], time: number): void {
  const step = Math.floor(time);
  const side = Math.max(1.3, Math.min(2, 0.6 * size));
  const where = (path: Spot[], walker: number): Point | undefined => {
    const [from, to = from] = [path[step], path[step + 1]];
    if (!from || !to) return undefined;
    const at = between(place(from), place(to), phase(time % 1, 0.05 + 0.3 * hash(walker, 5), 0.55));
    return around(at, 1.7 * size * Math.sqrt(hash(walker, 6)), hash(walker, 7));
  };
  pen.shape(
    (shape) => {
      for (const at of paths.map(where)) if (at) shape.rect(at.x - side / 2, at.y - side / 2, side, side);
    },
    { fill: pen.ink.text, alpha: 0.85 },
  );
}
