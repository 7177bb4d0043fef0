/** Planting, in four frames on a handful of vertices. */
import { rank } from "d3-array";
import { around, type Box, middle, type Point, square } from "../../draw/layout.ts";
import { lines, vertex } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { hash } from "../../support/hash.ts";

/** Vertices sorted by class, and the host's edges among them. */
export interface Sketch {
  vertices: number[];
  colors: number[];
  edges: { from: number; to: number; isKept: boolean }[];
}

/** The sketch at `time`: 0 is the host, 1 its partition, 2 the deletion, and 3 the shuffle. */
export function drawSketch(
  pen: Pen,
  box: Box,
  { vertices, colors, edges }: Sketch,
  time: number,
  alpha: number,
): void {
  const { ink } = pen;
  const reach = square(box).width / 2;
  const radius = clamp(reach / 13, 3.5, 8);
  const circleOf = (turn: number): Point => around(middle(box), reach - 1.5 * radius, turn);
  const [before = [], after = []] = [3, 4].map((salt) => rank(vertices.map((id) => hash(id, salt))));
  const classes = [...new Set(colors)];
  const [grouping, deletion, shuffle] = [phase(time, 0), phase(time, 1), phase(time, 2)];

  const places = colors.map((color, index) => {
    // A gap of one place sets the classes apart.
    const grouped = circleOf((index + classes.indexOf(color) + 1) / (colors.length + classes.length));
    const scattered = circleOf(((shuffle > 0 ? after : before)[index] ?? 0) / colors.length);
    return between(scattered, grouped, grouping - shuffle);
  });
  const segments = (isKept: boolean): Point[][] =>
    edges
      .filter((edge) => edge.isKept === isKept)
      .map(({ from, to }) => [places[from] ?? box, places[to] ?? box]);
  lines(pen, segments(true), { stroke: ink.neutral, width: 1.1, alpha });
  lines(pen, segments(false), { stroke: ink.neutral, width: 1.1, alpha: alpha * (1 - grouping) });
  lines(pen, segments(false), { stroke: ink.alert, width: 2.4, alpha: alpha * grouping * (1 - deletion) });
  places.forEach((at, index) => {
    vertex(pen, at, radius, undefined, { fill: ink.muted, alpha: alpha * (1 - grouping + shuffle) });
    vertex(pen, at, radius, colors[index], { stroke: ink.paper, alpha: alpha * (grouping - shuffle) });
  });
}
