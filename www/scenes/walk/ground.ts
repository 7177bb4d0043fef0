/** The ground that walkers move on: a disc of vertices for each class. */
import { group } from "d3-array";
import { discsIn } from "../../draw/discs.ts";
import { classColor } from "../../draw/ink.ts";
import { around, type Box, inset, middle, type Point, sunflower } from "../../draw/layout.ts";
import { circle, vertex } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import { hash } from "../../support/hash.ts";
import type { Spot } from "./job.ts";

const MOST_LABELLED = 12;

export interface Ground {
  /** A vertex outside the scenery gets a fixed place in its disc all the same. */
  place(spot: Spot): Point;
  /** The radius of a vertex. */
  size: number;
}

/** `labels` has one text for each class. */
export function drawGround(pen: Pen, box: Box, scenery: Spot[], labels: string[]): Ground {
  const { centers, radius } = discsIn(inset(box, 24, 5), labels.length, 2.3);
  const members = group(scenery, ({ color }) => color);
  const most = Math.max(...[...members.values()].map(({ length }) => length));
  const size = clamp((0.5 * radius) / Math.sqrt(most), 1, 7);
  const places = new Map<number, Point>();

  centers.forEach((center, color) => {
    circle(pen, center, radius + 3, { fill: classColor(pen.ink, color), alpha: 0.12 });
    members.get(color)?.forEach((spot, slot, all) => {
      const at = sunflower(center, radius - size, slot, all.length);
      places.set(spot.vertex, at);
      vertex(pen, at, size, color, { alpha: 0.3 });
    });
    if (labels.length > MOST_LABELLED) return;
    const side = center.y > middle(box).y + 1 ? 1 : -1;
    const style = { size: labels.length > 5 ? 12 : 14, isBold: true };
    labelWithin(pen, box, labels[color] ?? "", center.x, center.y + side * (radius + 15), style);
  });
  const place = ({ vertex, color }: Spot): Point =>
    places.get(vertex) ??
    around(centers[color] ?? box, (radius - size) * Math.sqrt(hash(vertex, 1)), hash(vertex, 2));
  return { place, size };
}
