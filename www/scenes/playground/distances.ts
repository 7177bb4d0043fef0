/** The view "Spectral distances": a table of the sample's pairs, and below it how their distances are spread. */
import { range, sort } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { drawGap } from "../../draw/gap.ts";
import type { Pile } from "../../draw/histogram.ts";
import { classColor, paint } from "../../draw/ink.ts";
import { type Box, contains, inset, rows, square } from "../../draw/layout.ts";
import { circle, vertex as mark, rectangle } from "../../draw/marks.ts";
import { clamp, mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { pairsOf, type Sorting } from "../shared/sorting.ts";
import type { Focus } from "./focus.ts";
import type { Run } from "./job.ts";
import { during, STEP } from "./steps.ts";
import * as words from "./words.ts";

const BAND = 8;
const HISTOGRAM_HEIGHT = 132;
/** A larger sample shows an even choice of its rows. */
const MOST_ROWS = 170;
/** A pair at this distance, a little beyond that of two ideal classes, is left white. */
const FAR = 2.6;

/** The members from top to bottom, on their way from the order of the sample to that of the groups. */
function orderAt({ groups, colors }: Sorting, share: number): number[] {
  const sorted = sort(range(groups.length), (group) => colors[group] ?? groups.length + group).flatMap(
    (group) => groups[group] ?? [],
  );
  const order = sort(range(sorted.length), (place) => mix(sorted[place] ?? 0, place, share));
  const stride = Math.ceil(sorted.length / MOST_ROWS);
  return order.filter((_, row) => row % stride === 0).map((place) => sorted[place] ?? 0);
}

function drawTable(pen: Pen, area: Box, run: Run, sorting: Sorting, focus: Focus, time: number): Pointer {
  const { ink } = pen;
  const { sample, distances, names } = run;
  const order = orderAt(sorting, phase(time, STEP.joined, 0.5));
  const filled = during(time, STEP.measured) * order.length;
  const joined = during(time, STEP.joined) * order.length;
  const distanceAt = (row: number, column: number): number =>
    distances[(order[row] ?? 0) * sample.length + (order[column] ?? 0)] ?? 0;
  const image = paint(order.length, (row, column) => {
    const [distance, turn] = [distanceAt(row, column), Math.max(row, column)];
    if (turn >= filled) return [ink.neutral, 0];
    const isJoined = turn < joined && distance <= words.thresholdOf(sorting);
    return isJoined
      ? [ink.accent, 1 - 0.35 * clamp(distance / words.thresholdOf(sorting))]
      : [ink.text, 0.04 + 0.7 * clamp(1 - distance / FAR) ** 1.5];
  });
  pen.raster(image, area);
  rectangle(pen, area, { stroke: ink.rule });

  const side = area.width / order.length;
  const colorOf = new Map(
    sorting.groups.flatMap((group, at) => group.map((member) => [member, sorting.colors[at]])),
  );
  const sampled = during(time, STEP.sampled) * order.length;
  order.forEach((member, row) => {
    const color = colorOf.get(member);
    const fill =
      time < STEP.peeled - 0.1 ? ink.neutral : color === undefined ? ink.alert : classColor(ink, color);
    const [start, length, style] = [
      row * side,
      side > 4 ? side - 1 : side,
      { fill, alpha: row < sampled ? 1 : 0 },
    ];
    rectangle(pen, { x: area.x + start, y: area.y - BAND, width: length, height: BAND - 3 }, style);
    rectangle(pen, { x: area.x - BAND, y: area.y + start, width: BAND - 3, height: length }, style);
  });

  const [row = -1, column = -1] = focus.pair?.members.map((member) => order.indexOf(member)) ?? [];
  if (row >= 0 && column >= 0 && Math.max(row, column) < filled) {
    const cell = inset(
      { x: area.x + column * side, y: area.y + row * side, width: side, height: side },
      -1.5,
    );
    rectangle(pen, cell, { stroke: ink.paper, width: 5 });
    rectangle(pen, cell, { stroke: ink.text, width: 2 });
  }
  return (at) => {
    const [row, column] = [Math.floor((at.y - area.y) / side), Math.floor((at.x - area.x) / side)];
    const [a, b] = [order[row], order[column]];
    if (a === undefined || b === undefined || sample[a] === sample[b] || filled < order.length)
      return undefined;
    const label = words.pairLabel([names[a] ?? "", names[b] ?? ""], distanceAt(row, column));
    return { patch: { u: sample[a], v: sample[b] }, pointed: [a, b], label };
  };
}

const pairsByRun = new WeakMap<Run, ReturnType<typeof pairsOf>>();

/** Only once the oracle has answered are the pairs told apart by their hidden colors. */
function pilesAt({ ink }: Pen, run: Run, time: number): Pile[] {
  const pairs = pairsByRun.get(run) ?? pairsOf(run);
  pairsByRun.set(run, pairs);
  const pile = (isWanted: (isSame: boolean) => boolean): number[] =>
    pairs.filter(({ isSame }) => isWanted(isSame)).map(({ distance }) => distance);
  if (time < STEP.answered - 0.5 || !run.overview.hasTruth)
    return [{ distances: pile(() => true), fill: ink.neutral, label: words.PILES.all }];
  return [
    { distances: pile((isSame) => isSame), fill: ink.text, label: words.PILES.same },
    { distances: pile((isSame) => !isSame), fill: ink.neutral, label: words.PILES.different },
  ];
}

export function drawDistances(
  pen: Pen,
  box: Box,
  run: Run,
  sorting: Sorting,
  focus: Focus,
  time: number,
): Pointer {
  const [above, below] = rows(box, 1 - Math.min(0.45, HISTOGRAM_HEIGHT / box.height), 6);
  const table = square(inset(above, BAND + 2, 0, 0, BAND));
  const onTable = drawTable(pen, table, run, sorting, focus, time);

  const { chart, pointer } = drawGap(pen, below, {
    piles: pilesAt(pen, run, time),
    threshold: time > STEP.measured ? sorting.threshold : undefined,
    label: words.PILES.threshold,
    grown: during(time, STEP.measured),
  });
  const { area } = chart;
  const onAxis = (distance: number) => ({
    x: clamp(chart.at(distance, 0).x, area.x, area.x + area.width),
    y: area.y + area.height,
  });
  const rim = { stroke: pen.ink.paper, width: 1.5 };
  if (focus.pair && time >= STEP.measured)
    circle(pen, onAxis(focus.pair.distance), 5, { ...rim, fill: pen.ink.text });
  focus.query?.distances.forEach((distance, own) => {
    mark(pen, onAxis(distance), 5.5, run.palette[own], {
      ...rim,
      alpha: phase(time, STEP.peeled + 0.5, 0.3),
    });
  });
  const canDrag = time > STEP.measured && sorting.threshold !== undefined;
  return (at) => (contains(table, at) ? onTable(at) : canDrag ? pointer(at) : undefined);
}
