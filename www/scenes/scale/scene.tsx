import type { Method } from "planted-coloring";
import { cell } from "../../draw/layout.ts";
import { heading } from "../../draw/type.ts";
import { vertices } from "../../support/format.ts";
import { currentStep } from "../common.ts";
import { ownGraphs } from "../own-graphs.ts";
import type { Scene } from "../scene.ts";
import { drawGrowth } from "./growth.ts";
import type { Scaling } from "./job.ts";
import { drawShareRead } from "./share-read.ts";
import * as words from "./words.ts";

/** The method's run at the size of `step`, or its last one before that. */
function readingAt({ curves, entries }: Scaling, method: Method, step: number): words.Reading | undefined {
  const index = Math.min(step, curves[method].runs.length - 1);
  const run = curves[method].runs[index];
  return run && { method, run, share: (run.buildProbes + run.queryProbes) / (entries[index] ?? 1) };
}

export const scale: Scene<Scaling> = {
  label: "Scale",
  ignores: ["graph", "method"],
  story: () => words.story,
  ask: ({ k, seed }) => ownGraphs(k, seed),

  present(scaling) {
    const step = currentStep.value;
    const readings = (["paper", "fast"] as const).flatMap((method) => readingAt(scaling, method, step) ?? []);
    // The paper's method has the headline for as long as it keeps up.
    const leading = readings.find(({ run }) => run.n === scaling.sizes[step]) ?? readings.at(-1);
    return {
      headline: words.headline(leading, scaling),
      credit: words.credit(scaling),
      caption: words.caption(scaling),
      description: words.description(scaling),
      timeline: {
        labels: scaling.sizes.map(vertices),
        secondsPerStep: 0.9,
        ready: scaling.entries.length - 1,
      },
      charts: [
        {
          name: words.charts.growth,
          weight: 2.3,
          draw: (pen, box, time) => void drawGrowth(pen, box, scaling, time),
        },
        {
          name: words.charts.share,
          draw(pen, box) {
            readings.forEach((reading, index) => {
              const panel =
                box.width > 1.5 * box.height ? cell(box, [index, 2], [0, 1]) : cell(box, [0, 1], [index, 2]);
              const labels = { ...words.labels, read: words.shareRead(reading.share) };
              drawShareRead(pen, heading(pen, panel, words.shareTitle(reading)), reading.share, labels);
            });
            return undefined;
          },
        },
      ],
    };
  },
};
