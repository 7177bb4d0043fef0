import { currentStep } from "../common.ts";
import { ownGraphs } from "../own-graphs.ts";
import type { Scene } from "../scene.ts";
import { Controls, plantingOf } from "./controls.tsx";
import type { Sweep, SweepQuestion } from "./job.ts";
import { drawCosts, drawErrors } from "./sweep.ts";
import * as words from "./words.ts";

export const theorem: Scene<Sweep, SweepQuestion> = {
  label: "Theorem",
  ignores: ["graph", "method"],
  story: () => words.story,
  ask: (settings) => ({ ...ownGraphs(3, settings.seed), planting: plantingOf(settings) }),

  present(sweep) {
    const { stations, degrees } = sweep;
    const station = stations[currentStep.value] ?? stations.at(-1);
    if (!station) throw new Error("the sweep has no run to show");
    return {
      headline: words.headline(station),
      credit: words.credit(sweep),
      caption: words.caption(station, sweep),
      description: words.description(sweep),
      timeline: { labels: degrees.map(words.stepLabel), secondsPerStep: 0.7, ready: stations.length - 1 },
      charts: [
        {
          name: words.charts.errors,
          weight: 1.3,
          draw: (pen, box, time) => drawErrors(pen, box, stations, time),
        },
        { name: words.charts.costs, draw: (pen, box, time) => drawCosts(pen, box, stations, time) },
      ],
    };
  },

  Controls,
};
