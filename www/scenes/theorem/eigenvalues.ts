/** Step 1: how fast each memory fades, before and after planting. */
import { max, mean, range, sort } from "d3-array";
import { faded } from "../../draw/fade.ts";
import { classColor } from "../../draw/ink.ts";
import { type Box, cell, columns, inset, type Point, rows } from "../../draw/layout.ts";
import { circle, circles, line, rectangle } from "../../draw/marks.ts";
import { mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { namedTicks, plot } from "../../draw/plot.ts";
import { labelWithin, paragraph } from "../../draw/type.ts";
import type { Eigenvalues, Proof } from "./job.ts";
import * as words from "./words.ts";

/** A narrower box, as on a phone, has no room for anything beside its main picture. */
export const NARROW = 480;
/** Wide enough for the sparsest graph on offer. */
const REACH = 0.85;
const TICKS = namedTicks([-0.5, "−½"], [0, "0"], [0.5, "½"]);

function drawPile(pen: Pen, box: Box, { host, planted, ratio }: Proof, share: number): void {
  const { ink } = pen;
  const chart = plot(
    pen,
    box,
    { domain: [-REACH, REACH], ...TICKS, label: words.labels.factor },
    { domain: [0, 1], ticks: [], label: "" },
    8,
  );
  const peak = 1 - 46 / chart.area.height;
  const now = (of: (eigenvalues: Eigenvalues) => number): number => mix(of(host), of(planted), share);
  const [lower, upper] = [now(({ bulk }) => bulk.lower), now(({ bulk }) => bulk.upper)];
  const [width, tallest] = [2 / host.histogram.length, max(host.histogram) ?? 1];
  for (const bin of range(host.histogram.length)) {
    const from = bin * width - 1;
    const height = (peak * now(({ histogram }) => histogram[bin] ?? 0)) / tallest;
    if (from + width > lower && from < upper) chart.bar(from, from + width, height, { fill: ink.neutral });
  }
  const top = chart.at(0, peak);
  labelWithin(pen, box, words.labels.pile, top.x, top.y - 34, { isBold: true });
  labelWithin(pen, box, words.pileNote(ratio, share), top.x, top.y - 17, { color: ink.muted });

  const dots = planted.lowest.map((_, index) => {
    const { x, y } = chart.at(
      now(({ lowest }) => lowest[index] ?? 0),
      0,
    );
    return { x, y: y - 8 - 15 * index };
  });
  for (const dot of dots) circle(pen, dot, 6.5, { fill: ink.accent, stroke: ink.paper, width: 1.5 });
  const { x, y } = dots.at(-1) ?? top;
  labelWithin(pen, box, words.labels.outliers, x, y - 20, {
    isBold: true,
    color: ink.accent,
    alpha: phase(share, 0.7, 0.3),
  });
}

/** One small chart for each step of a crowd. Returns the place of every vertex in the last. */
function drawCrowd(
  pen: Pen,
  box: Box,
  { crowd }: Eigenvalues,
  colors: number[],
  title: string,
  color: string,
): Point[] {
  const area = inset(paragraph(pen, box, title, { isBold: true, color }), 2, 0, 17, 0);
  const order = sort(range(colors.length), (vertex) => colors[vertex]);
  const ranks = new Map(order.map((vertex, rank) => [vertex, rank]));
  const places = crowd.map((heights, step) => {
    const { x, y, width, height } = cell(area, [step, crowd.length], [0, 1], 10);
    const level = (multiple: number): number => y + height - (Math.min(multiple, 3) / 3) * (height - 3);
    const points = heights.map((multiple, vertex) => ({
      x: x + (width * (ranks.get(vertex) ?? 0)) / colors.length,
      y: level(multiple),
    }));
    const means = range(3).map((color) => mean(heights.filter((_, vertex) => colors[vertex] === color)) ?? 0);
    means.forEach((multiple, color) => {
      const [fill, top] = [classColor(pen.ink, color), level(multiple)];
      rectangle(
        pen,
        { x: x + (color * width) / 3, y: top, width: width / 3, height: y + height - top },
        { fill, alpha: 0.3 },
      );
      circles(
        pen,
        points.filter((_, vertex) => colors[vertex] === color),
        1,
        { fill },
      );
    });
    line(
      pen,
      [x, x + width].map((x) => ({ x, y: level(1) })),
      { stroke: pen.ink.muted, dash: [3, 3] },
    );
    pen.text(words.crowdLabel(step), x + width / 2, y + height + 10, {
      size: 12,
      align: "center",
      color: pen.ink.muted,
    });
    return points;
  });
  return places.at(-1) ?? [];
}

/** `share` runs from the host to the planted graph. Returns where each vertex is drawn last. */
export function drawEigenvalues(pen: Pen, box: Box, proof: Proof, share: number): Point[] {
  const { host, planted, colors } = proof;
  const [crowds, pile] = box.width < NARROW ? [box] : columns(box, 0.54, 32);
  const [before, after] = rows(paragraph(pen, crowds, words.labels.crowds, { color: pen.ink.muted }), 0.5, 8);
  if (pile) drawPile(pen, pile, proof, share);
  drawCrowd(pen, inset(before, 4, 0, 0), host, colors, words.labels.before, pen.ink.text);
  return drawCrowd(
    faded(pen, share),
    inset(after, 4, 0, 0),
    planted,
    colors,
    words.labels.after,
    pen.ink.accent,
  );
}
