import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { stepAt } from "../../draw/motion.ts";
import { ringIn } from "../../draw/ring.ts";
import { ownGraphs } from "../../engine/questions.ts";
import { playBetween } from "../../model/moves.ts";
import { percent } from "../../support/format.ts";
import { ringAndPanel } from "../shared/common.ts";
import { slider } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { drawCircle, walkLength } from "./circle.ts";
import type { Spread, SpreadQuestion } from "./job.ts";
import { drawMemories } from "./memory.ts";
import * as words from "./words.ts";

const REWIRINGS = range(21).map((twentieths) => twentieths / 20);

function chartsOf(spread: Spread, isNarrow: boolean | undefined): Chart[] {
  const circle: Chart = {
    name: words.labels.chart,
    draw(pen, box, time) {
      const ring = ringIn(box, spread.colors.length, 0.68);
      drawCircle(pen, ring, spread, time);
      return (at) => {
        const start = ring.vertexAt(at);
        if (start === undefined) return undefined;
        return { patch: { start, step: walkLength(spread) }, from: 0, label: words.labels.drop };
      };
    },
  };
  const memories: Chart = {
    name: words.labels.memories,
    draw: (pen, box, time) => void drawMemories(pen, box, spread, time),
  };
  return ringAndPanel(circle, memories, isNarrow);
}

export const expander: Scene<Spread, SpreadQuestion> = {
  label: "Expander",
  ask: ({ seed, rewired, start }) => ({ ...ownGraphs(3, seed), rewired, start }),

  controls(spread, { rewired }, step) {
    const { labels, views } = words;
    const walked = spread ? walkLength(spread) : 0;
    const isMeeting = spread !== undefined && stepAt(step) > walked;
    const options = [
      { label: views.walk, isChosen: !isMeeting, move: playBetween(0, walked) },
      { label: views.meet, isChosen: isMeeting, move: playBetween(walked, walked + 1) },
    ];
    return [
      { ...slider(labels.rewire, "rewired", REWIRINGS, rewired, percent(rewired)), isMain: true },
      { kind: "segments", label: labels.view, options },
      {
        kind: "cursor",
        label: labels.moveStart,
        count: spread?.colors.length ?? 1,
        at: (start) => ({ reading: `Vertex ${start}`, move: { patch: { start } } }),
      },
    ];
  },

  present: (spread, _, step, view) => ({
    ...words.narration(spread, Math.round(step)),
    credit: words.credit(spread),
    description: words.description(spread),
    timeline: { labels: words.steps(spread), secondsPerStep: 1.2, hasOwnControls: true },
    charts: chartsOf(spread, view?.isNarrow),
  }),
};
