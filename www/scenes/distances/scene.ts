import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { drawHistogram, type Pile } from "../../draw/histogram.ts";
import type { Ink } from "../../draw/ink.ts";
import { columns, isWide, nearest, rows } from "../../draw/layout.ts";
import { phase, stepAt } from "../../draw/motion.ts";
import { heading, paragraph } from "../../draw/type.ts";
import { questionOf } from "../../engine/questions.ts";
import type { Move } from "../../model/moves.ts";
import type { Settings } from "../../model/settings.ts";
import { aboutRun, FLATTENED, isSecondChartAlone } from "../shared/common.ts";
import { button, methodChoice } from "../shared/controls.ts";
import type { Presentation, Scene } from "../shared/scene.ts";
import type { Distances, DistancesQuestion, Pair } from "./job.ts";
import { drawMap } from "./map.ts";
import { drawPair } from "./pair.ts";
import { isBlurred, mapOf, type Piles, pilesOf, withPair } from "./positions.ts";
import { STEP } from "./steps.ts";
import * as words from "./words.ts";

const { CHART } = words;

type Figure = Pick<Presentation, "headline" | "caption" | "description" | "timeline" | "charts">;

const inked = ({ same, different }: Piles, ink: Ink): Pile[] => [
  { distances: same, fill: ink.text, label: CHART.same },
  { distances: different, fill: ink.neutral, label: CHART.different },
];

/** The pair on show is the last two vertices that were picked. */
function pick({ v }: Pair, vertex: number, { embed }: Settings, step: number): Move | undefined {
  if (vertex === v.vertex) return undefined;
  const patch = { u: v.vertex, v: vertex };
  if (step >= STEP.all) return { patch };
  // A click must not keep a visitor from the map. A lecturer gets there by the clicker.
  const from = Math.max(step, embed ? STEP.distance : STEP.meetings);
  return { patch: { ...patch, step: embed ? from : STEP.all }, from };
}

/** Pairs of the same color and of different ones take turns. */
function nextVertex({ vertices, colors }: Distances, { u, v }: Pair): number {
  const wantsSame = u.color !== v.color;
  const after = vertices.indexOf(v.vertex) + 1;
  const others = range(vertices.length - 1).map((turn) => (after + turn) % vertices.length);
  return vertices[others.find((index) => (colors[index] === v.color) === wantsSame) ?? after] ?? 0;
}

function onePair(
  data: Distances,
  piles: Piles,
  pair: Pair,
  settings: Settings,
  step: number,
  isMapAlone: boolean,
): Figure {
  const map = withPair(data, pair, words.nameOf);
  const picture = words.pairPicture(data, pair);
  const sum: Chart = {
    ...CHART.pair,
    weight: 1.15,
    draw: (pen, box, time) => void drawPair(pen, box, { ...picture, piles: inked(piles, pen.ink) }, time),
  };
  const places: Chart = {
    ...CHART.map(stepAt(step) >= STEP.all),
    draw(pen, box, time) {
      const drawn = drawMap(pen, box, map, phase(time, STEP.all - 1)).slice(0, data.vertices.length);
      return (at) => {
        const index = nearest(drawn, at) ?? -1;
        const [vertex, name = ""] = [data.vertices[index], data.names[index]];
        return vertex === undefined
          ? undefined
          : { ...pick(pair, vertex, settings, step), label: words.nameOf({ name }) };
      };
    },
  };
  return {
    ...words.narration(data, piles, pair, stepAt(step), isMapAlone),
    description: words.description(data, piles, pair),
    timeline: { labels: words.STEP_LABELS, secondsPerStep: [1, 2.5, 1.8] },
    charts: [sum, places],
  };
}

function comparison(data: Distances, piles: Piles): Figure {
  const { estimated, exact, obstacle = "" } = data;
  const [estimates, exacts] = [mapOf(data, estimated), exact && mapOf(data, exact)];
  const pairs: Chart = {
    ...CHART.pairs,
    weight: 1.6,
    draw: (pen, box) => void drawHistogram(pen, box, inked(piles, pen.ink)),
  };
  const positions: Chart = {
    name: CHART.comparison,
    draw(pen, box) {
      const [first, second] = isWide(box) ? columns(box, 0.5) : rows(box, 0.5);
      const centered = { align: "center" } as const;
      drawMap(pen, heading(pen, first, CHART.estimated, undefined, centered), estimates);
      const body = heading(pen, second, CHART.exact, undefined, centered);
      if (exacts) drawMap(pen, body, exacts);
      else paragraph(pen, body, obstacle, { ...centered, color: pen.ink.muted });
      return undefined;
    },
  };
  return { ...words.comparison(data, piles), charts: [pairs, positions] };
}

export const distances: Scene<Distances, DistancesQuestion> = {
  label: "Distances",
  ask: (settings) => ({
    ...questionOf({ ...settings, threshold: undefined }),
    ...(settings.deep ? { withExact: true } : { u: settings.u, v: settings.v }),
  }),

  controls(data, settings, step) {
    const another = data?.pair && pick(data.pair, nextVertex(data, data.pair), settings, step);
    return [!settings.deep && button(words.ANOTHER_PAIR, another, true), methodChoice(settings.method)];
  },

  present(data, settings, step, view) {
    const { overview, pair } = data;
    const [piles, about] = [pilesOf(data), aboutRun(overview)];
    return {
      ...about,
      ...(pair
        ? onePair(data, piles, pair, settings, step, isSecondChartAlone(settings, view))
        : comparison(data, piles)),
      notes: [...about.notes, ...(overview.k > 3 ? [FLATTENED] : [])],
      credit: words.credit(overview.parameters.method),
      isFailure: isBlurred(piles),
    };
  },
};
