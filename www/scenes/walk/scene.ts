import type { Chart } from "../../draw/charts.ts";
import { nearest } from "../../draw/layout.ts";
import { questionOf } from "../../engine/questions.ts";
import { LONGEST_TRAIL } from "../../model/fields.ts";
import { type Move, playBetween } from "../../model/moves.ts";
import type { Settings } from "../../model/settings.ts";
import { hash } from "../../support/hash.ts";
import { aboutBackdrop, isSecondChartAlone, vertexPicker } from "../shared/common.ts";
import { button } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { drawGround } from "./ground.ts";
import type { WalkQuestion, Walks } from "./job.ts";
import { drawSwing } from "./swing.ts";
import { drawCrowd, drawManualWalk, drawStart } from "./walkers.ts";
import * as words from "./words.ts";

/** Moves the visitor's walker to one of its neighbors. After very many moves it begins again. */
function stepTo(place: number, { trail = [] }: Settings): Move {
  return { patch: { trail: trail.length < LONGEST_TRAIL ? [...trail, place] : undefined, step: 0 }, from: 0 };
}

function walkersChart(walks: Walks, settings: Settings): Chart {
  const { scenery, paths, start, manualWalk } = walks;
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
        const place = nearest(neighbors.map(ground.place), at) ?? -1;
        const next = neighbors[place];
        return next && { ...stepTo(place, settings), label: words.stepTo(next) };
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

export const walk: Scene<Walks, WalkQuestion> = {
  label: "Walk",
  ask: (settings) => ({ ...questionOf(settings), u: settings.u, moves: settings.trail ?? [] }),

  controls(walks, settings) {
    const { buttons } = words;
    const choices = walks?.manualWalk.here.neighbors.length ?? 1;
    const atRandom = Math.floor(choices * hash(settings.trail?.length ?? 0, settings.seed));
    return [
      { kind: "vertex", key: "u", label: buttons.start, shown: walks?.start.at.name },
      button(buttons.move, stepTo(atRandom, settings)),
      !settings.embed && button(buttons.release, walks && playBetween(0, walks.shares.length - 1), true),
    ];
  },

  present: (walks, settings, step, view) => ({
    ...aboutBackdrop(walks.backdrop),
    ...words.narration(walks, Math.round(step), settings, isSecondChartAlone(settings, view)),
    credit: words.credit(walks),
    description: words.description(walks),
    timeline: { labels: words.steps(walks), secondsPerStep: 1.6 },
    charts: [walkersChart(walks, settings), swingChart(walks)],
  }),
};
