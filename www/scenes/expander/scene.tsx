import type { Chart } from "../../draw/charts.ts";
import { ringAndPanel, ringIn } from "../../draw/ring.ts";
import { playBetween } from "../../state/player.ts";
import { nearestStep } from "../on-show.ts";
import { ownGraphs } from "../own-graphs.ts";
import type { Scene } from "../scene.ts";
import { drawCircle, walkLength } from "./circle.ts";
import { Controls } from "./controls.tsx";
import type { Spread, SpreadQuestion } from "./job.ts";
import { drawMemories } from "./memory.ts";
import * as words from "./words.ts";

function chartOf(spread: Spread): Chart {
  return {
    name: words.labels.chart,
    draw(pen, box, time) {
      const [room, panel] = ringAndPanel(box);
      const ring = ringIn(room, spread.colors.length, 0.68);
      drawCircle(pen, ring, spread, time);
      drawMemories(pen, panel, spread, time);
      return (at) => {
        const start = ring.vertexAt(at);
        if (start === undefined) return undefined;
        return { patch: { start }, act: () => playBetween(0, walkLength(spread)), label: words.labels.drop };
      };
    },
  };
}

export const expander: Scene<Spread, SpreadQuestion> = {
  label: "Expander",
  ignores: ["graph", "method"],
  story: () => words.story,
  ask: ({ seed, rewired = 0, start = 0 }) => ({ ...ownGraphs(3, seed), rewired, start }),
  pictureKey: () => "",
  Controls,

  present: (spread) => ({
    ...words.narration(spread, nearestStep.value),
    credit: words.credit(spread),
    description: words.description(spread),
    timeline: {
      labels: words.steps(spread),
      secondsPerStep: 1.2,
      restsAt: walkLength(spread),
      hasOwnControls: true,
    },
    charts: [chartOf(spread)],
  }),
};
