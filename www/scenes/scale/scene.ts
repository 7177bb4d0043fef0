import { range } from "d3-array";
import { ownGraphs } from "../../engine/questions.ts";
import { count } from "../../support/format.ts";
import { slider } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { degreeFor, degreesFor } from "./degrees.ts";
import { drawGrowth } from "./growth.ts";
import type { ScaleQuestion, Scaling } from "./job.ts";
import { drawSlopes } from "./slopes.ts";
import * as words from "./words.ts";

export const scale: Scene<Scaling, ScaleQuestion> = {
  label: "Scale",
  ask: ({ scaleColors: k, seed, scaleDegree }) => ({
    ...ownGraphs(k, seed),
    degree: degreeFor(k, scaleDegree),
  }),

  controls(_, { scaleColors: k, scaleDegree }) {
    const d = degreeFor(k, scaleDegree);
    return [
      slider(words.SLIDER, "scaleDegree", degreesFor(k), d, count(d)),
      slider(words.COLORS, "scaleColors", range(3, 9), k, String(k)),
    ];
  },

  present(scaling, { scaleDegree }) {
    const d = degreeFor(scaling.k, scaleDegree);
    const plans = scaling.plans.find((each) => each.d === d);
    if (!plans) throw new Error(`nothing was planned for the degree ${d}`);
    const runs = scaling.d === d ? scaling.runs : { paper: [], fast: [] };
    const costs = scaling.plans.flatMap(({ paper, everything }) => [...paper, ...everything]);
    const most = 3 * Math.max(...costs.map(({ probes }) => probes));
    return {
      headline: words.headline(plans, scaling.k),
      credit: words.credit(scaling),
      caption: words.caption(plans, runs),
      description: words.description(plans, runs),
      charts: [
        {
          ...words.charts.growth,
          weight: 2.3,
          draw: (pen, box) => void drawGrowth(pen, box, plans, runs, most),
        },
        { ...words.charts.slopes, draw: (pen, box) => drawSlopes(pen, box, scaling.plans, d) },
      ],
    };
  },
};
