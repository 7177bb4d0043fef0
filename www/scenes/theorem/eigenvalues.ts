/** Step 1: how fast each pattern on the vertices fades, before and after planting. */
import { max, range, sort } from "d3-array";
import { type Box, columns, inset, isWide, type Point, rows } from "../../draw/layout.ts";
import { circle, line, rectangle } from "../../draw/marks.ts";
import { clamp, mix } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelWithin, measure, paragraph } from "../../draw/type.ts";
import { colorName } from "../../support/format.ts";
import type { Eigenvalues, Proof } from "./job.ts";
import * as words from "./words.ts";

/** Wide enough for the sparsest graph on offer. */
const REACH = 0.85;
/** Entries beyond this are drawn at the edge of their strip. */
const LARGEST_ENTRY = 1.9;
const TICKS = new Map([
  [-0.5, "× −½"],
  [0, "× 0"],
  [0.5, "× ½"],
]);

function drawPile(pen: Pen, box: Box, { host, planted, ratio }: Proof, share: number): void {
  const { ink } = pen;
  const chart = plot(
    pen,
    box,
    {
      domain: [-REACH, REACH],
      ticks: [...TICKS.keys()],
      format: (tick) => TICKS.get(tick) ?? "",
      label: words.labels.factor,
    },
    { domain: [0, 1], ticks: [], label: "" },
    8,
  );
  const peak = 1 - 40 / chart.area.height;
  const now = (of: (eigenvalues: Eigenvalues) => number): number => mix(of(host), of(planted), share);
  const [lower, upper] = [now(({ bulk }) => bulk.lower), now(({ bulk }) => bulk.upper)];
  const [width, tallest] = [2 / host.histogram.length, max(host.histogram) ?? 1];
  for (const bin of range(host.histogram.length)) {
    const from = bin * width - 1;
    const height = (peak * now(({ histogram }) => histogram[bin] ?? 0)) / tallest;
    if (from + width > lower && from < upper) chart.bar(from, from + width, height, { fill: ink.neutral });
  }
  const top = chart.at(0, peak);
  labelWithin(pen, box, words.labels.pile, top.x, top.y - 28, { isBold: true });
  labelWithin(pen, box, words.pileNote(ratio, share), top.x, top.y - 11, { color: ink.muted });

  const dots = planted.lowest.map((_, index) => {
    const { x, y } = chart.at(
      now(({ lowest }) => lowest[index] ?? 0),
      0,
    );
    return { x, y: y - 8 - 15 * index };
  });
  for (const dot of dots) circle(pen, dot, 6.5, { fill: ink.accent, stroke: ink.paper, width: 1.5 });
  const { x, y } = dots.at(-1) ?? top;
  const label = words.labels.outliers;
  // Beside the pile at first, and above the dots once they are clear of it.
  const clear = Math.min(x, chart.at(lower, 0).x - 8 - measure(label, { isBold: true }) / 2);
  labelWithin(pen, box, label, clear, y - 20, { isBold: true, color: ink.accent });
}

/** Draws the axes of the two slowest patterns. Returns, for each, the place of every vertex's entry. */
function drawStrips(pen: Pen, box: Box, { host, planted, colors }: Proof, share: number): Point[][] {
  const body = paragraph(pen, box, words.labels.strips, { isBold: true, color: pen.ink.accent });
  const area = inset(
    paragraph(pen, body, words.labels.stripsNote, { size: 12, color: pen.ink.muted }),
    4,
    0,
    18,
    0,
  );
  const order = sort(range(colors.length), (vertex) => colors[vertex]);
  const ranks = new Map(order.map((vertex, rank) => [vertex, rank]));
  for (const color of range(3)) {
    const x = area.x + (area.width * (color + 0.5)) / 3;
    pen.text(`class ${colorName(color)}`, x, area.y + area.height + 10, {
      size: 12,
      align: "center",
      color: pen.ink.muted,
    });
  }
  return rows(area, 0.5, 8).map((strip, index) => {
    const [axis, level] = [index === 0 ? "x" : "y", strip.y + strip.height / 2] as const;
    rectangle(pen, strip, { stroke: pen.ink.rule });
    line(
      pen,
      [strip.x, strip.x + strip.width].map((x) => ({ x, y: level })),
      { stroke: pen.ink.rule },
    );
    return colors.map((_, vertex) => {
      const entry = mix(host.entries[vertex]?.[axis] ?? 0, planted.entries[vertex]?.[axis] ?? 0, share);
      return {
        x: strip.x + 4 + ((strip.width - 8) * (ranks.get(vertex) ?? 0)) / colors.length,
        y: level - (strip.height / 2 - 3) * clamp(entry / LARGEST_ENTRY, -1, 1),
      };
    });
  });
}

/** `share` runs from the host to the planted graph. The caller draws the vertices, at the places returned. */
export function drawEigenvalues(pen: Pen, box: Box, proof: Proof, share: number): Point[][] {
  const [strips, pile] = isWide(box) ? columns(box, 0.46, 36) : rows(box, 0.56);
  drawPile(pen, pile, proof, share);
  return drawStrips(pen, strips, proof, share);
}
