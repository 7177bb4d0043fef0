/** The view "Random walks": those of the sample in turn, then those of one pair, and then those of one query. */
import type { Pointer } from "../../draw/charts.ts";
import { type Box, inset, nearest } from "../../draw/layout.ts";
import { circle, circles, lines, walked } from "../../draw/marks.ts";
import { clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plateWithin } from "../../draw/type.ts";
import { shortName } from "../shared/common.ts";
import { drawField, type Field } from "./field.ts";
import type { Focus } from "./focus.ts";
import type { Inspection, Run } from "./job.ts";
import { during, STEP } from "./steps.ts";

/** Draws the first `share` of each walk, and returns where the walkers stand. */
function drawBundle(pen: Pen, field: Field, walks: number[][], share: number, stroke: string, alpha: number) {
  const runs = walks.map((walk) => walked(walk.map(field.placeOf), share));
  lines(pen, runs, { stroke, width: walks.length > 20 ? 0.7 : 1.2, alpha });
  return runs.flatMap((run) => run.at(-1) ?? []);
}

function drawStart(pen: Pen, box: Box, field: Field, vertex: number, name: string, color: string): void {
  const at = field.placeOf(vertex);
  circle(pen, at, field.radius + 4.5, { stroke: pen.ink.paper, width: 5.5 });
  circle(pen, at, field.radius + 4.5, { stroke: color, width: 2.5 });
  const y = at.y + (at.y < box.y + 30 ? 1 : -1) * (field.radius + 16);
  plateWithin(pen, box, shortName(name), at.x, y, { isBold: true, color });
}

/** The first members are slow enough to follow. */
function drawTurns(pen: Pen, field: Field, { walks, sample }: Run, share: number): void {
  const { accent } = pen.ink;
  const turn = Math.min(sample.length * share ** 3, sample.length - 0.001);
  const member = Math.floor(turn);
  for (const age of [2, 1, 0]) {
    const [length, alpha] = [age ? 1 : clamp(1.3 * (turn % 1)), 0.75 / 3 ** age];
    const ends = drawBundle(pen, field, walks[member - age] ?? [], length, accent, alpha);
    circles(pen, ends, field.radius + 0.8, { fill: accent, alpha: 1 / 2 ** age });
  }
  circle(pen, field.placeOf(sample[member] ?? 0), field.radius + 4.5, { stroke: accent, width: 2.5 });
}

function drawPair(
  pen: Pen,
  box: Box,
  field: Field,
  pair: Inspection["pair"],
  names: string[],
  share: number,
): void {
  const { accent, text } = pen.ink;
  const alpha = clamp(7 / pair.walks[0].length, 0.12, 0.6);
  const [first, second] = [accent, text].map((ink, side) =>
    drawBundle(pen, field, pair.walks[side] ?? [], share, ink, ink === text ? 0.7 * alpha : alpha),
  );
  const met = pair.places.map(field.placeOf);
  circles(pen, met, field.radius + 8, { fill: accent, alpha: 0.35 * share ** 8 });
  circles(pen, first ?? [], field.radius, { fill: accent });
  circles(pen, second ?? [], field.radius + 2, { stroke: text, width: 1.2 });
  pair.vertices.forEach((vertex, side) => {
    drawStart(pen, box, field, vertex, names[side] ?? "", side ? text : accent);
  });
}

export function drawWalks(pen: Pen, box: Box, run: Run, focus: Focus, time: number): Pointer {
  const { ink } = pen;
  const { pair, query } = focus;
  const answered = during(time, STEP.answered);
  // The walks of a pair pass through vertices that have no answer on show, and so no place among the gathered.
  const isScattered = pair && run.vertices.length < run.overview.n;
  const gathered = run.answers && !isScattered ? phase(time, STEP.asked + 0.4, 0.6) : 0;
  const field = drawField(pen, inset(box, 4, 0), run, clamp(2.2 * answered), gathered, pair !== undefined);

  const chosen = run.sample.slice(0, Math.ceil(during(time, STEP.sampled) * run.sample.length));
  circles(pen, chosen.map(field.placeOf), field.radius + 1.3, {
    fill: ink.text,
    alpha: pair ? 0 : 1 - clamp(3 * answered),
  });
  if (pair?.walks) {
    const share = pair.isChosen ? 1 : phase(time, STEP.walked, 0.5);
    drawPair(pen, box, field, pair.walks, pair.names, share);
  } else if (query) {
    const isOnShow = gathered === 0 || run.vertices.length === run.overview.n;
    const walks = isOnShow ? query.walks : [];
    const ends = drawBundle(
      pen,
      field,
      walks,
      phase(time, STEP.peeled, 0.6),
      ink.accent,
      0.8 - 0.25 * answered,
    );
    circles(pen, ends, field.radius + 1.5, { stroke: ink.accent, width: 1.5 });
    drawStart(pen, box, field, query.vertex, query.name, ink.accent);
  } else if (time > STEP.sampled && !pair) {
    drawTurns(pen, field, run, clamp(time - STEP.sampled));
  }

  return (at) => {
    const index = nearest(field.places, at);
    return index === undefined
      ? undefined
      : focus.askAbout(run.vertices[index] ?? 0, run.vertexNames?.[index]);
  };
}
