/** The three steps as one moving picture: the vertices of each become those of the next. */

import { max, mean } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { faded } from "../../draw/fade.ts";
import { type Box, columns, middle, nearest, type Point, rows } from "../../draw/layout.ts";
import { circle, circles, line, vertex as mark } from "../../draw/marks.ts";
import { between, mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin, paragraph } from "../../draw/type.ts";
import { drawEigenvalues, NARROW } from "./eigenvalues.ts";
import type { Proof } from "./job.ts";
import { anchorsOf, drawGoodRegions, drawMeasured, planeIn, positionsOf } from "./positions.ts";
import * as words from "./words.ts";

/** Three rows of one line each. */
const KEY_HEIGHT = 66;

interface KeyRow {
  text: string;
  mark(pen: Pen, at: Point): void;
}

const across = ({ x, y }: Point): Point[] => [x - 9, x + 9].map((x) => ({ x, y }));

function keysFor(proof: Proof): KeyRow[][] {
  const { labels } = words;
  const alarm = (pen: Pen, at: Point): void => circle(pen, at, 5, { stroke: pen.ink.alert, width: 1.5 });
  const wrong = proof.measurement?.answers.some(({ isRight }) => !isRight)
    ? [{ text: labels.wrong, mark: alarm }]
    : [];
  return [
    [
      { text: labels.position, mark: (pen, at) => mark(pen, at, 3, 0) },
      {
        text: labels.near,
        mark: (pen, at) => circle(pen, at, 8, { stroke: pen.ink.classes[0], width: 1.5 }),
      },
      { text: labels.bad, mark: (pen, at) => circle(pen, at, 5, { stroke: pen.ink.accent, width: 1.5 }) },
    ],
    [
      {
        text: labels.measured,
        mark(pen, at) {
          line(pen, across(at), { stroke: pen.ink.text });
          mark(pen, { x: at.x + 6, y: at.y }, 3.8, 0);
        },
      },
      {
        text: labels.border,
        mark: (pen, at) => line(pen, across(at), { stroke: pen.ink.muted, dash: [5, 2] }),
      },
      ...wrong,
    ],
  ];
}

function drawKey(pen: Pen, box: Box, key: KeyRow[]): void {
  const isTall = box.height > 200;
  let rest = {
    x: box.x + 28,
    y: isTall ? middle(box).y - 28 * key.length : box.y,
    width: box.width - 28,
    height: 0,
  };
  for (const { text, mark } of key) {
    mark(pen, { x: box.x + 10, y: rest.y + 9 });
    rest = paragraph(pen, rest, text, { size: isTall ? 14 : 13 });
    rest.y += isTall ? 18 : 5;
  }
}

export function drawProof(pen: Pen, box: Box, proof: Proof, time: number): Pointer {
  const { colors, bad, ambiguous } = proof;
  const [moved, placed, walked] = [phase(time, 1.1, 0.7), phase(time, 1.7, 0.3), phase(time, 2, 0.4)];
  const origins = drawEigenvalues(faded(pen, 1 - phase(time, 1, 0.3)), box, proof, phase(time, 0.25, 0.75));

  const [room, side] =
    box.width < NARROW ? rows(box, 1 - KEY_HEIGHT / box.height, 4) : columns(box, 0.72, 16);
  const [onto, positions] = [planeIn(room), positionsOf(proof)];
  const places = positions.points.map(onto.project);
  drawGoodRegions(pen, onto, positions, placed * (1 - walked));
  places.forEach((place, vertex) => {
    const alpha = phase(time, 1, 0.1) * mix(0.85, 0.14, walked);
    mark(pen, between(origins[vertex] ?? place, place, moved), mix(1, 2.2, moved), colors[vertex], { alpha });
  });
  const badPlaces = bad.flatMap((vertex) => places[vertex] ?? []);
  const isCrowd = badPlaces.length > 60;
  circles(pen, badPlaces, isCrowd ? 3.5 : 5.5, {
    stroke: pen.ink.accent,
    width: isCrowd ? 0.75 : 1.5,
    alpha: placed * (1 - walked),
  });
  const odd = ambiguous.flatMap((vertex) => places[vertex] ?? []);
  if (odd.length > 0) {
    const [x = 0, y = 0] = [mean(odd, ({ x }) => x), max(odd, ({ y }) => y)];
    labelWithin(faded(pen, placed), room, words.labels.ambiguous, x - 16, y + 28, {
      color: pen.ink.muted,
    });
  }
  drawMeasured(pen, onto, proof, positions, [walked, phase(time, 2.4, 0.6)]);

  const [second = [], third = []] = keysFor(proof);
  drawKey(faded(pen, placed * (1 - phase(time, 2, 0.2))), side, second);
  const isPlaced = !proof.measurement || anchorsOf(proof.measurement, proof, positions);
  drawKey(faded(pen, phase(time, 2.2, 0.2)), side, isPlaced ? third : third.slice(2));
  return (at) => {
    const vertex = Math.round(time) === 2 ? nearest(places, at) : undefined;
    return vertex === undefined ? undefined : { label: words.neighborsOf(proof, vertex) };
  };
}
