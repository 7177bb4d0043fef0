import { stepAt } from "../../draw/motion.ts";
import { questionOf } from "../../engine/questions.ts";
import { aboutBackdrop } from "../shared/common.ts";
import type { Scene } from "../shared/scene.ts";
import { drawAdjacency } from "./adjacency.ts";
import type { Planting } from "./job.ts";
import { drawSketch } from "./sketch.ts";
import { stagesAt } from "./stages.ts";
import * as words from "./words.ts";

export const plant: Scene<Planting> = {
  label: "Plant",
  ask: questionOf,

  present: (data, settings, step) => ({
    ...aboutBackdrop(data),
    ...words.narration(
      stagesAt(step + 0.1).answered > 0 ? data : { ...data, answer: undefined },
      stepAt(step),
    ),
    credit: words.credit(data, settings, stepAt(step)),
    parameters: stepAt(step) === words.steps.length - 1 ? data.answer?.parameters : undefined,
    description: words.description(data),
    timeline: { labels: words.steps, secondsPerStep: 1.8 },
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
