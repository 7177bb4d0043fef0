import { heading } from "../../draw/type.ts";
import type { Settings } from "../../state/settings.ts";
import { aboutRun } from "../common.ts";
import { isSecondChartAlone } from "../on-show.ts";
import type { Presentation, Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import * as deepWords from "./deep-words.ts";
import type { Designs } from "./designs.ts";
import { drawEnds } from "./ends.ts";
import type { Filtering, FilterQuestion } from "./job.ts";
import { drawRace } from "./race.ts";
import { drawSpectrum } from "./spectrum.ts";
import { drawTradeoff } from "./tradeoff.ts";
import * as words from "./words.ts";

function mainView(data: Filtering, settings: Settings): Presentation {
  const { t } = settings;
  const { lengths, colors, backdrop } = data;
  const length = lengths[t - 1];
  if (!length) throw new Error(`no walk of ${t} steps was followed`);
  const className = (color: number): string => words.className(data, color);
  return {
    ...aboutRun(backdrop.overview),
    headline: words.headline(data, length),
    credit: words.credit(data),
    caption: words.caption(data, length, isSecondChartAlone(settings)),
    description: words.description(data, length),
    charts: [
      {
        name: words.chartNames.ends,
        weight: 1.3,
        draw(pen, box) {
          const { title, note } = words.endsTitle(length);
          const ends = { length, colors, className, across: words.endsAcross, formatExcess: words.excess };
          drawEnds(pen, heading(pen, box, title, note), ends);
          return undefined;
        },
      },
      {
        name: words.chartNames.race,
        draw(pen, box) {
          const { title, note, labels } = words.race;
          const race = { lengths, chosen: length, labels, formatLoudness: words.loudness, cost: words.cost };
          return drawRace(pen, heading(pen, box, title, note), race);
        },
      },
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
        name: deepWords.chartNames.spectrum,
        weight: 1.3,
        draw(pen, box) {
          const body = heading(pen, box, deepWords.titles.spectrum);
          drawSpectrum(pen, body, deep, design, deepWords.spectrumLabels(data, deep));
          return undefined;
        },
      },
      {
        name: deepWords.chartNames.tradeoff,
        draw(pen, box) {
          const body = heading(pen, box, deepWords.titles.tradeoff);
          return drawTradeoff(
            pen,
            body,
            deep.designs,
            design,
            deepWords.tradeoffLabels(design),
            deepWords.designName,
          );
        },
      },
    ],
  };
}

export const filter: Scene<Filtering, FilterQuestion> = {
  label: "Filter",
  ignores: ["method"],
  story: ({ k }) => ({ ...words.story(k), deeper: deepWords.passages }),
  ask: ({ u, deep }) => ({ u, isDeep: deep }),
  Controls,
  present: (data, settings) => (data.deep ? deepView(data, data.deep, settings) : mainView(data, settings)),
};
