import type { Chart } from "../../draw/charts.ts";
import { nearest } from "../../draw/layout.ts";
import { aboutBackdrop, vertexPicker } from "../common.ts";
import { nearestStep } from "../on-show.ts";
import type { Scene } from "../scene.ts";
import { type ManualWalk, manualWalkOn, moveTo } from "./by-hand.ts";
import { Controls } from "./controls.tsx";
import { drawGround } from "./ground.ts";
import type { Walks } from "./job.ts";
import { drawSwing } from "./swing.ts";
import { drawCrowd, drawManualWalk, drawStart } from "./walkers.ts";
import * as words from "./words.ts";

function walkersChart(walks: Walks, manualWalk: ManualWalk): Chart {
  const { scenery, paths, start } = walks;
  return {
    name: words.chartNames.walkers,
    weight: 1.45,
    draw(pen, box, time) {
      const ground = drawGround(pen, box, scenery, words.classLabels(walks, Math.round(time)));
      if (time > 0) drawCrowd(pen, ground, paths, time);
      else drawManualWalk(pen, ground, manualWalk);
      drawStart(pen, ground, start.at);

      if (time > 0) {
        const [vertices, names] = [scenery.map(({ vertex }) => vertex), scenery.map(({ name }) => name)];
        return vertexPicker(scenery.map(ground.place), "u", { vertices, names });
      }
      const { neighbors } = manualWalk.here;
      return (at) => {
        const next = neighbors[nearest(neighbors.map(ground.place), at) ?? -1];
        return next && { act: () => moveTo(walks, next), label: words.stepTo(next) };
      };
    },
  };
}

function swingChart(walks: Walks): Chart {
  const { start, predicted } = walks;
  const swing = {
    color: start.at.color,
    measured: words.homeShares(walks),
    predicted,
    forgotten: 1 / walks.backdrop.sizes.length,
    labels: words.swingLabels,
  };
  return {
    name: words.chartNames.swing,
    title: words.swingTitle(walks),
    draw: (pen, box, time) => void drawSwing(pen, box, swing, time),
  };
}

export const walk: Scene<Walks> = {
  label: "Walk",
  ignores: ["method"],
  story: ({ k }) => words.story(k),
  ask: ({ u }) => ({ u }),
  Controls,

  present(walks, settings) {
    const manualWalk = manualWalkOn(walks);
    return {
      ...aboutBackdrop(walks.backdrop),
      ...words.narration(walks, manualWalk, nearestStep.value, settings),
      credit: words.credit(walks),
      description: words.description(walks),
      // A visitor moves one walker before releasing the rest.
      timeline: { labels: words.steps(walks), secondsPerStep: 1.6, restsAt: settings.embed ? undefined : 0 },
      charts: [walkersChart(walks, manualWalk), swingChart(walks)],
    };
  },
};
