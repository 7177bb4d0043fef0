/** All that two sets of walks have seen: two trees, until they touch. */
import { around, type Box, columns, inset, middle, type Point, square } from "../../draw/layout.ts";
import { circle, lines, vertex as mark, walked } from "../../draw/marks.ts";
import { between, clamp, mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import type { Trees } from "./job.ts";

/** The first walks are taken by the first of these steps, and each color is tried until the second. */
export const STEP = { grown: 1, tried: 4, met: 5 } as const;
const FIRST_WALKS = 8;

export const firstWalks = ({ sides }: Trees): number => Math.min(FIRST_WALKS, sides[0].walks.length - 1);

/** The color that is being tried for the vertex that is asked about. */
const triedAt = (time: number): number | undefined =>
  time > STEP.grown + 0.1 && time < STEP.tried + 0.1 ? Math.ceil(time - 0.1) - STEP.grown - 1 : undefined;

export function drawTrees(
  pen: Pen,
  box: Box,
  trees: Trees,
  labels: [string, string, string],
  time: number,
): void {
  const { ink } = pen;
  const { sides, meeting } = trees;
  const rooms = columns(inset(box, 4, 0, 26), 0.5, 8);
  const later = phase(time, STEP.tried, 0.75);
  const taken = mix(firstWalks(trees) * phase(time, 0), sides[0].walks.length, later);
  const joined = phase(time, STEP.met - 0.25, 0.25);
  const contact = middle(inset(box, 4, 0, 26));

  sides.forEach(({ walks, colors }, side) => {
    const room = rooms[side] ?? box;
    const [center, reach] = [middle(room), square(room).width / 2 - 10];
    const size = clamp(reach / 36, 2.5, 5);
    // The tree is turned so that the walk that meets faces the other tree.
    const facing = walks.findIndex((walk) => walk.includes(meeting ?? -1));
    const places = new Map<number, Point>();
    walks.forEach((walk, index) => {
      walk.forEach((vertex, depth) => {
        const turn = (side ? 0.75 : 0.25) + 0.381966 * (index - facing);
        const own = around(center, (reach * depth) / (walk.length - 1), turn);
        if (!places.has(vertex))
          places.set(vertex, vertex === meeting && depth > 0 ? between(own, contact, joined) : own);
      });
    });
    const root = colors[0]?.[0] ?? 0;
    // Renaming the colors of a tree keeps it proper. The known vertex is called A.
    const rootColor = side ? triedAt(time) : 0;
    const drawn = (color: number): number | undefined =>
      rootColor === undefined || (!side && triedAt(time) === undefined)
        ? undefined
        : (color - root + rootColor + 3) % 3;
    const runs = walks.slice(0, Math.ceil(taken)).map((walk, index) => {
      return walked(
        walk.map((vertex) => places.get(vertex) ?? center),
        clamp(taken - index),
      );
    });
    lines(pen, runs, { stroke: ink.neutral, width: 1.2 });
    lines(pen, runs.slice(facing, facing + 1), { stroke: ink.accent, width: 2.5, alpha: joined });
    runs.forEach((run, index) => {
      for (const [depth, at] of run.entries())
        mark(pen, at, size, drawn(colors[index]?.[depth] ?? 0), { stroke: ink.paper });
    });
    circle(pen, center, 15, { fill: ink.paper, stroke: ink.text, width: 2 });
    if (rootColor === undefined)
      pen.text("?", center.x, center.y + 1, { size: 17, isBold: true, align: "center" });
    else mark(pen, center, 8, rootColor);
    labelWithin(pen, room, labels[side] ?? "", center.x, box.y + box.height - 10, { isBold: true });
  });
  circle(pen, contact, 13, { fill: ink.accent, alpha: 0.4 * joined });
  labelWithin(pen, box, labels[2], contact.x, contact.y - 26, {
    isBold: true,
    color: ink.accent,
    alpha: joined,
  });
}
