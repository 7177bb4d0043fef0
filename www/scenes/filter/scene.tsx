import { extent } from "d3-array";
import { drawPiles, type Piles } from "../../draw/piles.ts";
import type { Settings } from "../../state/settings.ts";
import { aboutBackdrop, aboutRun } from "../common.ts";
import { isSecondChartAlone } from "../on-show.ts";
import type { Presentation, Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import * as deepWords from "./deep-words.ts";
import type { Designs } from "./designs.ts";
import type { Filtering, FilterQuestion } from "./job.ts";
import { drawPrice } from "./price.ts";
import { drawSpectrum } from "./spectrum.ts";
import { drawTradeoff } from "./tradeoff.ts";
import * as words from "./words.ts";

function mainView(data: Filtering, settings: Settings): Presentation {
  const { t } = settings;
  const { lengths, backdrop } = data;
  const length = lengths[t - 1];
  if (!length) throw new Error(`no walk of ${t} steps was followed`);
  const [least = 0, most = 0] = extent([0, ...length.same, ...length.different]);
  const margin = 0.08 * (most - least) || 1;
  const piles: Piles = {
    stages: [{ ...length, chance: 0, domain: [least - margin, most + margin] }],
    across: words.pilesAcross(data),
    format: words.excess,
  };
  return {
    ...aboutBackdrop(backdrop),
    headline: words.headline(data, length, isSecondChartAlone(settings)),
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

function deepView(data: Filtering, deep: Designs, { t, degree }: Settings): Presentation {
  const design = deep.designs.find((each) => each.t === t && each.degree === degree);
  if (!design) throw new Error(`no filter with t = ${t} and degree ${degree} was designed`);
  return {
    headline: deepWords.headline(deep, design),
    credit: deepWords.credit(data),
    caption: deepWords.caption(deep, design),
    description: deepWords.description(deep, design),
    notes: [...aboutRun(data.backdrop.overview).notes, ...deepWords.proofNotes(deep)],
    offer: deepWords.offer(data, design),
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
  ignores: ["method"],
  // On the standard graph even one step ranks the partners well, so there would be no noise to see.
  opening: { d: 48, t: 1 },
  story: ({ k }) => ({ ...words.story(k), deeper: deepWords.passages }),
  ask: ({ u, deep }) => ({ u, isDeep: deep }),
  Controls,
  present: (data, settings) => (data.deep ? deepView(data, data.deep, settings) : mainView(data, settings)),
};
