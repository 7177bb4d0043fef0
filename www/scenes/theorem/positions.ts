/** Steps 2 and 3: the positions that the two slow memories give, and where walks measure them to be. */
import { mean, median, range } from "d3-array";
import { type Plane, plane } from "../../draw/embedding.ts";
import { classColor } from "../../draw/ink.ts";
import { around, type Box, inset, isWide, type Point } from "../../draw/layout.ts";
import { circle, circles, line, lines, vertex as mark } from "../../draw/marks.ts";
import { between } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import type { Measurement, Proof } from "./job.ts";

/** Definition 5.5 allows a squared distance of 0.05 k/n from the center. The unit here is √((k − 1)/n). */
const GOOD_RADIUS = Math.sqrt((0.05 * 3) / 2);
const ORIGIN = { x: 0, y: 0 };

export interface Positions {
  points: Point[];
  centers: Point[];
}

function centersOf(points: Point[], colors: number[]): Point[] {
  return range(3).map((color) => {
    const members = points.filter((_, vertex) => colors[vertex] === color);
    return { x: mean(members, ({ x }) => x) ?? 0, y: mean(members, ({ y }) => y) ?? 0 };
  });
}

/** The embedding, turned and mirrored so that the classes lie as in other scenes. That changes no distance. */
export function positionsOf({ embedding, colors }: Proof): Positions {
  const turnOf = ({ x, y }: Point): number => Math.atan2(x, -y) / (2 * Math.PI);
  const [first = 0, second = 0] = centersOf(embedding, colors).map(turnOf);
  const way = (second - first + 1) % 1 < 0.5 ? 1 : -1;
  const points = embedding.map((at) => around(ORIGIN, Math.hypot(at.x, at.y), way * (turnOf(at) - first)));
  return { points, centers: centersOf(points, colors) };
}

/** The point whose squared distances to three `anchors` differ as `distances` do. */
function trilaterate([a = ORIGIN, ...others]: Point[], [toA = 0, ...toOthers]: number[]): Point {
  const [p = [], q = []] = others.map((b, index) => [
    b.x - a.x,
    b.y - a.y,
    (b.x ** 2 + b.y ** 2 - a.x ** 2 - a.y ** 2 - (toOthers[index] ?? 0) + toA) / 2,
  ]);
  const minor = (i: number, j: number): number => (p[i] ?? 0) * (q[j] ?? 0) - (p[j] ?? 0) * (q[i] ?? 0);
  return { x: minor(2, 1) / minor(0, 1), y: minor(0, 2) / minor(0, 1) };
}

/** What the oracle measures distances to, if it found one color for each class. */
export function anchorsOf(
  { representatives }: Measurement,
  { colors }: Proof,
  { points }: Positions,
): Point[] | undefined {
  if (new Set(representatives.map((vertex) => colors[vertex])).size < 3) return undefined;
  return representatives.map((vertex) => points[vertex] ?? ORIGIN);
}

/** The median gap between a measured position and the true one, over that between two classes. */
export function measuringError(proof: Proof): number | undefined {
  const positions = positionsOf(proof);
  const anchors = proof.measurement && anchorsOf(proof.measurement, proof, positions);
  if (!anchors) return undefined;
  const gap = (a = ORIGIN, b = ORIGIN): number => Math.hypot(a.x - b.x, a.y - b.y);
  const errors = proof.measurement?.answers.map(({ vertex, distances }) =>
    gap(positions.points[vertex], trilaterate(anchors, distances)),
  );
  return (median(errors ?? []) ?? 0) / gap(positions.centers[0], positions.centers[1]);
}

/** An ambiguous vertex lies twice as far out as the others, and a wide box has room for it. */
export function planeIn(box: Box): Plane {
  const spare = isWide(box) ? Math.max(0, box.height - 0.55 * box.width) : 0;
  return plane(inset(box, spare / 2, 0), 3, 0.42);
}

export function drawGoodRegions(
  pen: Pen,
  { project, scale }: Plane,
  { centers }: Positions,
  alpha: number,
): void {
  centers.forEach((center, color) => {
    const ink = classColor(pen.ink, color);
    circle(pen, project(center), GOOD_RADIUS * scale, { fill: ink, alpha: 0.1 * alpha });
    circle(pen, project(center), GOOD_RADIUS * scale, { stroke: ink, width: 1.5, alpha });
  });
}

/** Where the oracle's answer changes. */
function drawBorders(pen: Pen, { project }: Plane, anchors: Point[], alpha: number): void {
  const hub = trilaterate(anchors, [0, 0, 0]);
  const rays = anchors.map((anchor, index) => {
    const midway = between(anchor, anchors[(index + 1) % 3] ?? anchor, 0.5);
    const length = Math.hypot(midway.x - hub.x, midway.y - hub.y);
    // The upper two run on to where ambiguous vertices lie.
    const reach = midway.y < hub.y ? 2.1 : 0.95;
    return range(0, reach, 0.05).map((out) => project(between(hub, midway, out / length)));
  });
  lines(pen, rays, { stroke: pen.ink.muted, dash: [5, 4], alpha });
}

export function drawMeasured(
  pen: Pen,
  onto: Plane,
  proof: Proof,
  positions: Positions,
  [shown, moved]: [number, number],
): void {
  const { measurement, colors } = proof;
  if (!measurement) return;
  const anchors = anchorsOf(measurement, proof, positions);
  if (anchors) drawBorders(pen, onto, anchors, shown);
  const moves = measurement.answers.map(({ vertex, distances, isRight }) => {
    const from = onto.project(positions.points[vertex] ?? ORIGIN);
    const measured = anchors ? onto.project(trilaterate(anchors, distances)) : from;
    return { vertex, isRight, from, to: between(from, measured, moved) };
  });
  for (const { from, to } of moves) line(pen, [from, to], { stroke: pen.ink.text, alpha: 0.7 * shown });
  for (const { vertex, to } of moves)
    mark(pen, to, 3.8, colors[vertex], { stroke: pen.ink.paper, width: 0.75, alpha: shown });
  const wrong = moves.filter(({ isRight }) => !isRight).map(({ to }) => to);
  circles(pen, wrong, 8, { stroke: pen.ink.alert, width: 2, alpha: moved });
}
