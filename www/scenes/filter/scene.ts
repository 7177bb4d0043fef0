import { extent, range } from "d3-array";
import { drawPiles, type Piles } from "../../draw/piles.ts";
import { questionOf } from "../../engine/questions.ts";
import type { Settings } from "../../model/settings.ts";
import { aboutBackdrop, aboutRun, isSecondChartAlone } from "../shared/common.ts";
import { slider } from "../shared/controls.ts";
import type { Presentation, Scene } from "../shared/scene.ts";
import * as deepWords from "./deep-words.ts";
import type { Designs } from "./designs.ts";
import type { Filtering, FilterQuestion } from "./job.ts";
import { drawPrice } from "./price.ts";
import { drawSpectrum } from "./spectrum.ts";
import { drawTradeoff } from "./tradeoff.ts";
import * as words from "./words.ts";

const STEPS_ON_ONE_AXIS = 3;

function mainView(data: Filtering, { t }: Settings, isPriceAlone: boolean): Presentation {
  const { lengths, backdrop } = data;
  const length = lengths[t - 1];
  if (!length) throw new Error(`no walk of ${t} steps was followed`);
  // One axis serves the first lengths, so that the color is seen to fade. Beyond them it would be a dot.
  const widest = lengths[t <= STEPS_ON_ONE_AXIS ? 0 : t - 1] ?? length;
  const [least = 0, most = 0] = extent([
    0,
    ...[widest, length].flatMap(({ same, different }) => [...same, ...different]),
  ]);
  const margin = 0.08 * (most - least) || 1;
  const piles: Piles = {
    stages: [{ ...length, chance: 0, domain: [least - margin, most + margin] }],
    across: words.pilesAcross(data),
    format: words.excess,
  };
  return {
    ...aboutBackdrop(backdrop),
    headline: words.headline(data, length, isPriceAlone),
    credit: words.credit(data),
    caption: words.caption(data, length),
    description: words.description(data, length),
    charts: [
      {
        ...words.pilesChart(data, length),
        weight: 1.7,
        draw: (pen, box) => void drawPiles(pen, box, piles, 0),
      },
      { ...words.priceChart, draw: (pen, box) => drawPrice(pen, box, lengths, backdrop.sizes.length, t) },
    ],
  };
}

function deepView(data: Filtering, deep: Designs, settings: Settings): Presentation {
  const { t, degree } = settings;
  const design = deep.designs.find((each) => each.t === t && each.degree === degree);
  if (!design) throw new Error(`no filter with t = ${t} and degree ${degree} was designed`);
  const about = aboutRun(data.backdrop.overview);
  return {
    ...about,
    headline: deepWords.headline(deep, design),
    credit: deepWords.credit(data),
    caption: deepWords.caption(deep, design),
    description: deepWords.description(deep, design),
    notes: [...about.notes, ...deepWords.proofNotes(deep)],
    offer: deepWords.offer(data, design, settings),
    charts: [
      {
        ...deepWords.charts.spectrum,
        weight: 1.3,
        draw: (pen, box) => void drawSpectrum(pen, box, deep, design, deepWords.spectrumLabels(data, deep)),
      },
      {
        ...deepWords.charts.tradeoff,
        draw: (pen, box) =>
          drawTradeoff(
            pen,
            box,
            deep.designs,
            design,
            deepWords.tradeoffLabels(design),
            deepWords.designName,
          ),
      },
    ],
  };
}

export const filter: Scene<Filtering, FilterQuestion> = {
  label: "Filter",
  ask: (settings) => ({
    ...questionOf({ ...settings, method: "paper" }),
    u: settings.u,
    isDeep: settings.deep,
  }),

  controls: (_, { t, degree, deep }) => [
    slider(deep ? words.controls.t : words.controls.steps, "t", range(1, 11), t, String(t)),
    deep && slider(words.controls.degree, "degree", range(4), degree, String(degree)),
  ],

  present: (data, settings, _, view) =>
    data.deep
      ? deepView(data, data.deep, settings)
      : mainView(data, settings, isSecondChartAlone(settings, view)),
};
