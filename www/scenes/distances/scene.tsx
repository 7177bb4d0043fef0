import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { drawHistogram } from "../../draw/histogram.ts";
import { columns, contains, isWide, rows } from "../../draw/layout.ts";
import { heading, paragraph } from "../../draw/type.ts";
import { remedyFor } from "../../state/remedies.ts";
import type { Settings } from "../../state/settings.ts";
import { clipped } from "../../support/format.ts";
import { aboutRun, currentStep, FLATTENED, vertexPicker } from "../common.ts";
import type { Presentation, Scene } from "../scene.ts";
import { drawArrows } from "./arrows.ts";
import { Controls, chosenIndex } from "./controls.tsx";
import type { Distances, DistancesQuestion } from "./job.ts";
import { construct, flatten, isBlurred, type Piles, pilesOf } from "./positions.ts";
import { drawScatter, type Scatter } from "./scatter.ts";
import { STEP } from "./steps.ts";
import { drawTable, type Table } from "./table.ts";
import * as words from "./words.ts";

const { CHART } = words;
/** It has to fit above a column of the table. */
const LONGEST_NAME = 11;

function tableOf({ dotProducts, colors, sampled }: Distances, names: string[], order: number[]): Table {
  return {
    rows: order.map((index) => ({
      name: names[index] ?? "",
      color: colors?.[index],
      dotProducts: dotProducts[index] ?? [0, 0],
    })),
    columns: names.slice(0, 2).map(CHART.column),
    footer: (shown) => CHART.more(sampled - shown),
  };
}

function construction(data: Distances, piles: Piles | undefined, { u }: Settings): Presentation {
  const { overview, vertices, estimated, colors, dotProducts } = data;
  const about = aboutRun(overview);
  const constructed = construct(overview.k, dotProducts, data.anchors);
  const isConstructed = constructed !== undefined;
  const points = constructed ?? (estimated ? flatten(data, estimated) : []);
  const chosen = chosenIndex(data, u);
  const names = data.names.map((name) => clipped(name, LONGEST_NAME));
  const order = [...new Set([0, 1, chosen, ...range(dotProducts.length)])].filter(
    (index) => dotProducts[index],
  );
  const table = tableOf(data, names, order);
  const gapLabel = overview.k <= 3 ? words.gapLabel(piles) : undefined;
  const arrows = { k: overview.k, points, colors, names, chosen, isConstructed, gapLabel };
  const step = currentStep.value;

  const chart: Chart = {
    name: CHART.positions,
    draw(pen, box, time) {
      const [side, stage] = isWide(box) ? columns(box, Math.min(0.42, 280 / box.width)) : rows(box, 0.36, 4);
      const lines = drawTable(pen, heading(pen, side, CHART.table), table, time);
      const room = isWide(box) && box.height > 300 ? heading(pen, stage, CHART.positions) : stage;
      const pick = vertexPicker(drawArrows(pen, room, arrows, time).slice(2), "u", {
        vertices: vertices.slice(2),
        names: data.names.slice(2),
      });
      return (at) => {
        const row = lines.findIndex((line) => contains(line, at));
        return row >= 2 && colors ? { patch: { u: vertices[order[row] ?? 0] } } : pick(at);
      };
    },
  };
  return {
    ...about,
    notes: [...about.notes, ...words.notes(data, isConstructed)],
    credit: words.credit(overview.parameters.method, false),
    headline: words.headline(data, piles, step, isConstructed),
    caption: words.caption(data, piles, step),
    description: words.description(data, piles, chosen),
    timeline: {
      labels: words.STEP_LABELS,
      secondsPerStep: [1.5, 1.5, 2.2, 1.6, 1.2],
      ...(!colors && { ready: points[chosen] ? STEP.chosen : 0 }),
    },
    charts: [chart],
  };
}

function scatterOf(data: Distances, matrix: number[]): Scatter {
  const bad = new Set(data.bad?.vertices);
  return {
    k: data.overview.k,
    colors: data.colors ?? [],
    points: flatten(data, matrix),
    ringed: data.vertices.flatMap((vertex, index) => (bad.has(vertex) ? index : [])),
  };
}

function comparison(data: Distances, piles: Piles): Presentation {
  const { overview, estimated = [], exact, obstacle = "" } = data;
  const about = aboutRun(overview);
  const [estimates, exacts] = [scatterOf(data, estimated), exact && scatterOf(data, exact)];
  const pairs: Chart = {
    name: CHART.pairs,
    weight: 1.6,
    draw(pen, box) {
      drawHistogram(pen, heading(pen, box, CHART.pairsTitle), [
        { distances: piles.same, fill: pen.ink.accent, label: CHART.same },
        { distances: piles.different, fill: pen.ink.neutral, label: CHART.different },
      ]);
      return undefined;
    },
  };
  const positions: Chart = {
    name: CHART.comparison,
    draw(pen, box) {
      const [first, second] = isWide(box) ? columns(box, 0.5) : rows(box, 0.5);
      const centered = { align: "center" } as const;
      drawScatter(pen, heading(pen, first, CHART.estimated, undefined, centered), estimates);
      const body = heading(pen, second, CHART.exact, undefined, centered);
      if (exacts) drawScatter(pen, body, exacts);
      else paragraph(pen, body, obstacle, { ...centered, color: pen.ink.muted });
      return undefined;
    },
  };
  return {
    ...about,
    ...words.comparison(data, piles),
    notes: [...about.notes, ...(overview.k > 3 ? [FLATTENED] : [])],
    credit: words.credit(overview.parameters.method, true),
    charts: [pairs, positions],
  };
}

export const distances: Scene<Distances, DistancesQuestion> = {
  label: "Distances",
  story: () => words.story,
  ask: ({ deep }) => ({ withExact: deep }),
  present(data, settings) {
    const piles = pilesOf(data);
    const shown = settings.deep && piles ? comparison(data, piles) : construction(data, piles, settings);
    return { ...shown, offer: piles && isBlurred(piles) ? remedyFor(settings) : undefined };
  },
  Controls,
};
