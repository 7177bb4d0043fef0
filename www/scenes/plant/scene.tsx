import { heading } from "../../draw/type.ts";
import { aboutRun, currentStep } from "../common.ts";
import type { Scene } from "../scene.ts";
import { drawAdjacency } from "./adjacency.ts";
import { Controls } from "./controls.tsx";
import type { Planting } from "./job.ts";
import { drawSketch } from "./sketch.ts";
import * as words from "./words.ts";

/** The step at which the coloring is planted and still shows. A visitor takes it from there. */
const PLANTED = 2;

export const plant: Scene<Planting> = {
  label: "Plant",
  ignores: ["method"],
  story: () => words.story,
  Controls,

  present: (data, settings) => ({
    ...aboutRun(data.overview),
    ...words.narration(data, currentStep.value),
    credit: words.credit(data, settings),
    description: words.description(data),
    timeline: { labels: words.steps, secondsPerStep: 1.8, restsAt: settings.embed ? undefined : PLANTED },
    charts: [
      {
        name: words.chartNames.sketch,
        weight: 1.3,
        draw(pen, box, time) {
          const { title, note } = words.sketchTitle(data);
          drawSketch(pen, heading(pen, box, title, note), data.sketch, time);
          return undefined;
        },
      },
      {
        name: words.chartNames.table,
        draw(pen, box, time) {
          const { title, note } = words.tableTitle;
          drawAdjacency(pen, heading(pen, box, title, note), data, time);
          return undefined;
        },
      },
    ],
  }),
};
