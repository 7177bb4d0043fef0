/** Walkers that hop between the classes. */
import { group, range } from "d3-array";
import { corner, plane } from "../../draw/embedding.ts";
import { classColor } from "../../draw/ink.ts";
import { type Box, inset, type Point, sunflower } from "../../draw/layout.ts";
import { circle, circles, line, lines, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import { colorName, percent } from "../../support/format.ts";

export interface Walkers {
  k: number;
  vertices: number[];
  colors: number[];
  startName: string;
  /** All from one vertex. */
  paths: number[][];
  /** For each step, the share of the walks in each class. */
  shares: number[][];
}

/** Returns where each vertex is. */
export function drawWalkers(
  pen: Pen,
  box: Box,
  { k, vertices, colors, paths, shares, startName }: Walkers,
  time: number,
): Point[] {
  const { ink } = pen;
  const discRadius = Math.min(0.72, 0.82 * Math.sin(Math.PI / k));
  const { scale, project } = plane(inset(box, 22, 4), k, discRadius + 0.04);
  const reach = discRadius * scale;
  const members = group(range(vertices.length), (index) => colors[index] ?? 0);
  const places: Point[] = [];
  for (const [color, indices] of members) {
    const center = project(corner(color, k));
    const radius = clamp((0.42 * reach) / Math.sqrt(indices.length), 1, 7);
    circle(pen, center, reach + 3, { fill: classColor(ink, color), alpha: 0.1 });
    indices.forEach((index, slot) => {
      places[index] = sunflower(center, reach - radius, slot, indices.length);
      vertex(pen, places[index], radius, color, { alpha: 0.5 });
    });
  }

  const indexOf = new Map(vertices.map((id, index) => [id, index]));
  const routes = paths.map((path) => path.map((id) => places[indexOf.get(id) ?? 0] ?? box));
  const [step, share] = [Math.floor(time), phase(time % 1, 0.15, 0.7)];
  const hops = routes.map((route): [Point, Point] => {
    const from = route[step] ?? box;
    return [from, between(from, route[step + 1] ?? from, share)];
  });
  const size = clamp(scale / 34, 2, 4);
  lines(pen, hops, { stroke: ink.text, width: 0.7, alpha: 0.3 * (1 - phase(time % 1, 0.7, 0.3)) });
  circles(
    pen,
    hops.map(([, now]) => now),
    size,
    { fill: ink.text, stroke: ink.paper, width: 0.8 },
  );

  const [followed = [], now = box] = [routes[0], hops[0]?.[1]];
  const start = followed[0] ?? box;
  line(pen, [...followed.slice(0, step + 1), now], { stroke: ink.accent, width: 1.8 });
  circle(pen, now, size + 1.5, { fill: ink.accent, stroke: ink.paper });
  circle(pen, start, size + 5, { stroke: ink.accent, width: 2.5 });
  labelWithin(pen, box, `start: ${startName}`, start.x, start.y - size - 16, {
    isBold: true,
    color: ink.accent,
  });

  for (const color of k <= 12 ? range(k) : []) {
    const center = project(corner(color, k));
    const side = corner(color, k).y > 0.01 ? 1 : -1;
    const text = `${colorName(color)}  ${percent(shares[Math.round(time)]?.[color] ?? 0)}`;
    labelWithin(
      pen,
      box,
      text,
      center.x + (k > 5 ? 0.6 * reach * corner(color, k).x : 0),
      center.y + side * (reach + 14),
      {
        size: k > 5 ? 12 : 15,
        isBold: true,
      },
    );
  }
  return places;
}
