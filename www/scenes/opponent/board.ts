/** The host on a circle: what the picks take from class C, then the classes, then the oracle's answers. */
import { range } from "d3-array";
import { classColor } from "../../draw/ink.ts";
import { around, type Point } from "../../draw/layout.ts";
import { circle, circles, line, lines, vertex as mark } from "../../draw/marks.ts";
import { mix, phase } from "../../draw/motion.ts";
import type { Pen, Style } from "../../draw/pen.ts";
import { drawEdges, type Ring, someEdges } from "../../draw/ring.ts";
import { measure } from "../../draw/type.ts";
import { A, C, classSize, type Game, newlyBarred, objectionTo, roomIn } from "./game.ts";
import { gameAt, type Table } from "./table.ts";
import * as words from "./words.ts";

/** Beyond this many picks, only the edges of the latest are drawn. */
const PICKS_WITH_EDGES = 12;

/** Vertices stand in three lanes, as one would be too crowded. */
export const placeOf = (ring: Ring, vertex: number): Point => ring.at(vertex, 0.18 + 0.32 * (vertex % 3));

const edgesOf = ({ lists }: Game, u: number) => (lists[u] ?? []).map((v) => [u, v] as const);

/** The arcs end at the inner circle, from where a spoke leads to each vertex. */
function drawJoins(pen: Pen, ring: Ring, edges: (readonly [number, number])[], style: Style): void {
  drawEdges(pen, ring, edges, style);
  lines(
    pen,
    [...new Set(edges.flat())].map((vertex) => [ring.at(vertex), placeOf(ring, vertex)]),
    style,
  );
}

/** Half in each of the two colors that fit it. */
export function drawPick(pen: Pen, at: Point, radius: number, alpha = 1): void {
  circle(pen, at, radius, { fill: classColor(pen.ink, C), alpha });
  pen.shape((path) => path.arc(at.x, at.y, radius, Math.PI / 2, 1.5 * Math.PI), {
    fill: classColor(pen.ink, A),
    alpha,
  });
  line(pen, [around(at, radius, 0), around(at, radius, 0.5)], {
    stroke: pen.ink.paper,
    width: radius / 4,
    alpha,
  });
  circle(pen, at, radius, { stroke: pen.ink.text, width: 1.25, alpha });
}

function drawCandidate(pen: Pen, ring: Ring, game: Game, vertex: number, size: number): void {
  const stroke = objectionTo(game, vertex) === "noRoom" ? pen.ink.alert : pen.ink.accent;
  drawJoins(pen, ring, edgesOf(game, vertex), { stroke, alpha: 0.75 });
  const lost = newlyBarred(game, vertex).map((other) => placeOf(ring, other));
  circles(pen, lost, 1.6 * size, { stroke, width: 1.5 });
  circle(pen, placeOf(ring, vertex), 2.6 * size, { stroke, width: 2.5 });
}

function drawTally(pen: Pen, { center, inner }: Ring, [figure, ...rows]: string[], color: string): void {
  const style = { align: "center", hasHalo: true } as const;
  const reaches = rows.map((line, row) => Math.hypot(measure(line) / 2, 16 + 17 * row) + 8);
  circle(pen, center, Math.max(58, 0.42 * inner, ...reaches), { fill: pen.ink.paper, alpha: 0.85 });
  pen.text(figure ?? "", center.x, center.y - 16, { ...style, size: 38, isBold: true, color });
  for (const [row, line] of rows.entries()) pen.text(line, center.x, center.y + 16 + 17 * row, style);
}

function drawInvitation(pen: Pen, { center }: Ring): void {
  words.labels.invitation.forEach((text, row) => {
    const style = { align: "center", size: 15, isBold: true, color: pen.ink.accent, hasHalo: true } as const;
    pen.text(text, center.x, center.y - 10 + 20 * row, style);
  });
}

export function drawBoard(pen: Pen, ring: Ring, table: Table, time: number, candidate?: number): void {
  const { ink } = pen;
  const { run, picked } = table;
  const game = gameAt(table, time);
  const size = ring.outer / 58;
  const [planted, answered] = run ? [phase(time, picked), phase(time, picked + 1)] : [0, 0];

  const wrong = run ? words.mistakesIn(run) : [];
  const isFew = wrong.length <= 30;

  if (game.picks.length === 0)
    drawEdges(pen, ring, someEdges(game.lists, 0.05), { stroke: ink.neutral, width: 0.6, alpha: 0.45 });
  const edges = game.picks.slice(-PICKS_WITH_EDGES).flatMap((vertex) => edgesOf(game, vertex));
  drawJoins(pen, ring, edges, {
    stroke: ink.neutral,
    width: 0.7,
    alpha: mix(0.6, 0.25, planted) * (1 - answered),
  });
  const clashes = run?.clashes ?? [];
  drawJoins(pen, ring, clashes, {
    stroke: ink.alert,
    width: clashes.length > 60 ? 0.4 : 1.25,
    alpha: 0.6 * answered,
  });
  const newest = game.picks.slice(-1).flatMap((vertex) => edgesOf(game, vertex));
  drawJoins(pen, ring, newest, { stroke: ink.muted, width: 0.8, alpha: 0.8 * (1 - planted) });

  const spokes = game.picks
    .slice(-PICKS_WITH_EDGES)
    .map((vertex) => [ring.at(vertex), placeOf(ring, vertex)]);
  lines(pen, spokes, { stroke: ink.muted, width: 2.5, alpha: 1 - planted });

  for (const vertex of range(ring.n)) {
    const at = placeOf(ring, vertex);
    if (game.barred.has(vertex)) mark(pen, at, 0.7 * size, undefined, { alpha: 0.7 * (1 - planted) });
    else mark(pen, at, size, C, { alpha: 1 - planted });
    mark(pen, at, size, (answered < 0.5 ? run?.colors : run?.answers)?.[vertex], { alpha: planted });
  }
  const picks = game.picks.map((vertex) => placeOf(ring, vertex));
  for (const at of picks) drawPick(pen, at, 1.7 * size, 1 - planted);
  circles(pen, picks, 1.65 * size, {
    stroke: ink.text,
    width: 1.25,
    alpha: planted,
  });

  const marked = wrong.map((vertex) => placeOf(ring, vertex));
  circles(pen, marked, (isFew ? 2.6 : 2.1) * size, {
    stroke: ink.alert,
    width: isFew ? 2.5 : 1,
    alpha: answered,
  });
  if (candidate !== undefined && planted === 0) drawCandidate(pen, ring, game, candidate, size);
  if (answered > 0.5)
    drawTally(pen, ring, words.wrongTally(wrong.length, ring.n), wrong.length > 0 ? ink.alert : ink.text);
  else if (game.picks.length === 0) drawInvitation(pen, ring);
  else drawTally(pen, ring, words.pickTally(game.picks.length, roomIn(game), classSize(game)), ink.text);
}
