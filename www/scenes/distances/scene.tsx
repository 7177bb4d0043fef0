import { median, range } from "d3-array";
import { corner, locate } from "../../draw/embedding.ts";
import { drawHistogram } from "../../draw/histogram.ts";
import { type Box, columns, isWide, panels, rows } from "../../draw/layout.ts";
import type { Pen } from "../../draw/pen.ts";
import { heading, labelWithin, paragraph } from "../../draw/type.ts";
import { count, fixed, percent, plural, vertices } from "../../support/format.ts";
import { aboutRun, FLATTENED } from "../common.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import formula from "./formula.tex";
import type { Distances } from "./job.ts";
import { drawScatter, type Scatter } from "./scatter.ts";

const THRESHOLDS = { paper: 1 / 3, fast: 1 };

function scatterOf(
  { overview: { k }, vertices, anchors, colors, bad }: Distances,
  matrix: number[],
): Scatter {
  const corners = anchors.map((color) => corner(color, k));
  const toAnchors = (row: number): number[] =>
    anchors.map((_, anchor) => matrix[row * vertices.length + anchor] ?? 0);
  const badOnes = new Set(bad?.vertices);
  return {
    k,
    colors,
    points: vertices.map((vertex, row) => locate(toAnchors(row), corners, vertex)),
    ringed: range(vertices.length).filter((row) => badOnes.has(vertices[row] ?? -1)),
  };
}

function drawPiles(
  pen: Pen,
  box: Box,
  same: number[],
  different: number[],
  method: keyof typeof THRESHOLDS,
): void {
  const { ink } = pen;
  const chart = drawHistogram(
    pen,
    box,
    [
      { distances: same, fill: ink.accent },
      { distances: different, fill: ink.neutral },
    ],
    1.4,
  );
  const { area } = chart;
  for (const [name, threshold] of Object.entries(THRESHOLDS)) {
    const isOwn = name === method;
    const color = isOwn ? ink.text : ink.muted;
    chart.vertical(threshold, { stroke: color, width: isOwn ? 1.5 : 1, dash: isOwn ? undefined : [3, 3] });
    const text =
      name === "fast"
        ? "fast’s threshold"
        : chart.at(2 / 3, 0).x - area.x > 112
          ? "paper’s threshold"
          : "paper’s";
    pen.text(text, chart.at(threshold, 0).x + 4, area.y + (name === "paper" ? 24 : 7), {
      size: 12,
      isBold: isOwn,
      color,
      hasHalo: true,
    });
  }
  const [near = area, far = area] = chart.peaks;
  const apart = Math.abs(far.x - near.x) < 100 && Math.abs(far.y - near.y) < 18 ? 18 : 0;
  labelWithin(pen, area, "same color", near.x, near.y - 11, { isBold: true, color: ink.accent });
  labelWithin(pen, area, "different colors", far.x, far.y - 11 - apart, { isBold: true, color: ink.muted });
}

export const distances: Scene<Distances> = {
  label: "Distances",
  story: () => ({
    title: "Near or far",
    lead: [
      "The patterns that pass the filter give every vertex a position, and dot products give the distance between two. Vertices of one class sit almost on top of each other. Different classes sit far apart, with a gap in between.",
      {
        formula,
        legend:
          "Within a class, and between two classes, among $n$ vertices. A rough estimate is enough to tell which.",
      },
    ],
  }),

  present(data) {
    const { overview, colors, estimated, exact, bad, obstacle, check } = data;
    const { method } = overview.parameters;
    const about = aboutRun(overview);
    const size = data.sampled;
    const pairs = range(size).flatMap((a) =>
      range(a).map((b) => ({ at: a * data.vertices.length + b, isSame: colors[a] === colors[b] })),
    );
    const pile = (isSame: boolean): number[] =>
      pairs.filter((pair) => pair.isSame === isSame).map(({ at }) => estimated[at] ?? 0);
    const [same, different] = [pile(true), pile(false)];
    const typical = (distances: number[]): string =>
      distances.length > 0 ? fixed(median(distances) ?? 0) : "unknown";
    const misjudged = pairs.filter(
      ({ at, isSame }) => (estimated[at] ?? 0) <= THRESHOLDS[method] !== isSame,
    ).length;
    const error = exact && median(pairs, ({ at }) => Math.abs((estimated[at] ?? 0) - (exact[at] ?? 0)));
    const [estimates, exacts] = [scatterOf(data, estimated), exact && scatterOf(data, exact)];
    const badNote =
      bad &&
      (bad.vertices.length === 0
        ? "No vertex is bad, in the paper’s sense of straying from its class."
        : `Rings mark bad vertices, too unlike their class for the paper’s promise: the graph has ${count(bad.vertices.length)}.`);

    return {
      ...about,
      notes: [...about.notes, ...(overview.k > 3 ? [FLATTENED] : [])],
      check,
      credit: creditFor(overview.parameters.method, { paper: "Algorithm 3.", fast: "The fast method." }),
      headline: `Squared distance: ${typical(same)} within a class, ${typical(different)} between two`,
      caption: [
        `Of ${plural(pairs.length, "pair")} among ${vertices(size)}, ${misjudged === 0 ? "none falls" : `${percent(misjudged / pairs.length)} fall`} on the wrong side of the ${method} method’s threshold.`,
        error !== undefined && `The median estimate is off by ${fixed(error)} k/n.`,
        badNote,
        !overview.hasTruth && "The classes are the oracle’s own answers.",
      ]
        .filter(Boolean)
        .join(" "),
      description: `A histogram of estimated distances: ${plural(same.length, "pair")} of one color around ${typical(same)}, and ${count(different.length)} of different colors around ${typical(different)}. Beside it are the estimated positions${exact ? " and the exact ones" : ""}.`,
      charts: [
        {
          name: "Figure",
          draw(pen, box) {
            const [main, side] = panels(box, 0.62, 0.6);
            drawPiles(pen, heading(pen, main, "Estimated distances between pairs"), same, different, method);
            const [first, second] = isWide(box) ? rows(side, 0.5) : columns(side, 0.5, 12);
            const centered = { align: "center" } as const;
            drawScatter(pen, heading(pen, first, "Estimated positions", "from walks", centered), estimates);
            const body = heading(pen, second, "Exact positions", exacts && "from the whole graph", centered);
            if (exacts) drawScatter(pen, body, exacts);
            else paragraph(pen, body, obstacle ?? "", { ...centered, color: pen.ink.muted });
            return undefined;
          },
        },
      ],
    };
  },
};
