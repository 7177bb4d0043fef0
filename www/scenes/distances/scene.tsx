import type { Chart } from "../../draw/charts.ts";
import { drawHistogram, type Pile } from "../../draw/histogram.ts";
import type { Ink } from "../../draw/ink.ts";
import { columns, isWide, nearest, rows } from "../../draw/layout.ts";
import { phase } from "../../draw/motion.ts";
import { heading, paragraph } from "../../draw/type.ts";
import { remedyFor } from "../../state/remedies.ts";
import { requestFor } from "../../state/requests.ts";
import type { Settings } from "../../state/settings.ts";
import { aboutRun, currentStep, FLATTENED } from "../common.ts";
import { isSecondChartAlone } from "../on-show.ts";
import type { Presentation, Scene } from "../scene.ts";
import { Controls, pick } from "./controls.tsx";
import type { Distances, DistancesQuestion, Pair } from "./job.ts";
import { drawMap } from "./map.ts";
import { drawPair } from "./pair.ts";
import { isBlurred, mapOf, type Piles, pilesOf, withPair } from "./positions.ts";
import { STEP } from "./steps.ts";
import * as words from "./words.ts";

const { CHART } = words;

type View = Pick<Presentation, "headline" | "caption" | "description" | "timeline" | "charts">;

const inked = ({ same, different }: Piles, ink: Ink): Pile[] => [
  { distances: same, fill: ink.text, label: CHART.same },
  { distances: different, fill: ink.neutral, label: CHART.different },
];

function onePair(data: Distances, piles: Piles, pair: Pair, settings: Settings): View {
  const map = withPair(data, pair, words.nameOf);
  const picture = words.pairPicture(data, pair);
  const sum: Chart = {
    ...CHART.pair,
    weight: 1.15,
    draw: (pen, box, time) => void drawPair(pen, box, { ...picture, piles: inked(piles, pen.ink) }, time),
  };
  const places: Chart = {
    ...CHART.map(currentStep.value >= STEP.all),
    draw(pen, box, time) {
      const drawn = drawMap(pen, box, map, phase(time, STEP.all - 1)).slice(0, data.vertices.length);
      return (at) => {
        const index = nearest(drawn, at) ?? -1;
        const [vertex, name = ""] = [data.vertices[index], data.names[index]];
        return vertex === undefined
          ? undefined
          : { act: () => pick(data, vertex), label: words.nameOf({ name }) };
      };
    },
  };
  return {
    ...words.narration(data, piles, pair, currentStep.value, isSecondChartAlone(settings)),
    description: words.description(data, piles, pair),
    timeline: { labels: words.STEP_LABELS, secondsPerStep: [1, 2.5, 1.8] },
    charts: [sum, places],
  };
}

function comparison(data: Distances, piles: Piles): View {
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
  story: () => words.story,
  ask: ({ deep, u, v }) => (deep ? { withExact: true } : { u, v }),
  pictureKey: (settings) => JSON.stringify(requestFor("distances", settings, { withExact: settings.deep })),
  present(data, settings) {
    const { overview, pair } = data;
    const [piles, about] = [pilesOf(data), aboutRun(overview)];
    return {
      ...about,
      ...(pair ? onePair(data, piles, pair, settings) : comparison(data, piles)),
      notes: [...about.notes, ...(overview.k > 3 ? [FLATTENED] : [])],
      credit: words.credit(overview.parameters.method),
      offer: isBlurred(piles) ? remedyFor(settings) : undefined,
    };
  },
  Controls,
};
