import { computed } from "@preact/signals";
import { time } from "../../state/player.ts";
import { aboutBackdrop, currentStep } from "../common.ts";
import type { Scene } from "../scene.ts";
import { drawAdjacency } from "./adjacency.ts";
import { Controls } from "./controls.tsx";
import type { Planting } from "./job.ts";
import { drawSketch } from "./sketch.ts";
import { stagesAt } from "./stages.ts";
import * as words from "./words.ts";

const isAnswerShown = computed(() => stagesAt(time.value).answered > 0);

export const plant: Scene<Planting> = {
  label: "Plant",
  ignores: ["method"],
  story: () => words.story,
  Controls,

  present: (data, settings) => ({
    ...aboutBackdrop(data),
    ...words.narration(isAnswerShown.value ? data : { ...data, answer: undefined }, currentStep.value),
    credit: words.credit(data, settings, currentStep.value),
    description: words.description(data),
    timeline: { labels: words.steps, secondsPerStep: 1.8, restsAt: settings.embed ? undefined : 0 },
    charts: [
      {
        ...words.sketchChart(data),
        weight: 1.3,
        draw: (pen, box, time) => void drawSketch(pen, box, data, time),
      },
      { ...words.tableChart, draw: (pen, box, time) => void drawAdjacency(pen, box, data, time) },
    ],
  }),
};
