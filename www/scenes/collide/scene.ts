import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { inset, square } from "../../draw/layout.ts";
import { stepAt } from "../../draw/motion.ts";
import { drawPiles, type PileStage } from "../../draw/piles.ts";
import { questionOf } from "../../engine/questions.ts";
import { playBetween, seek } from "../../model/moves.ts";
import { activePreset } from "../../model/presets.ts";
import { count } from "../../support/format.ts";
import { aboutBackdrop } from "../shared/common.ts";
import { button } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { drawField } from "./field.ts";
import { drawGrid } from "./grid.ts";
import type { Collisions } from "./job.ts";
import { countsAt, lastEven } from "./verdict.ts";
import * as words from "./words.ts";

function fieldChart({ backdrop, stages, u, v, meetings }: Collisions): Chart {
  const field = {
    n: backdrop.overview.n,
    stages: stages.filter(({ walks }) => walks <= u.paths.length),
    meetings,
    spotLabel: words.spotLabel,
  };
  return {
    ...words.fieldChart,
    weight: 1.7,
    draw: (pen, box, time) => void drawField(pen, box, { ...field, starts: [u, v] }, time),
  };
}

/** Its axis holds every count of the stage, and is centered on chance where it can be. */
function pileStage(data: Collisions, stage: number): PileStage {
  const [same, different] = [countsAt(data, "same", stage), countsAt(data, "different", stage)];
  const chance = data.stages[stage]?.chance ?? 0;
  const reach =
    1.15 * Math.max(0.3 * chance, 3, ...[...same, ...different].map((met) => Math.abs(met - chance)));
  return { same, different, chance, domain: [Math.max(-0.04 * reach - 0.4, chance - reach), chance + reach] };
}

function pilesChart(data: Collisions, step: number): Chart {
  const stages = range(data.reached).map((stage) => pileStage(data, stage));
  const piles = { stages, across: words.pilesAcross(data), format: count, isWhole: true };
  return {
    ...words.pilesChart(data, step),
    weight: 1.7,
    draw: (pen, box, time) => void drawPiles(pen, box, piles, time),
  };
}

function gridChart({ backdrop, stages, meetings }: Collisions): Chart {
  const grid = { n: backdrop.overview.n, stages, meetings, labels: words.gridLabels };
  return {
    ...words.gridChart,
    draw(pen, box, time) {
      const meetingAt = drawGrid(pen, square(inset(box, 22, 2, 22)), grid, time);
      return (at) => {
        const meeting = meetingAt(at);
        return meeting && { label: words.meetingLabel(meeting) };
      };
    },
  };
}

export const collide: Scene<Collisions> = {
  label: "Collide",
  ask: (settings) => ({ ...questionOf(settings), u: settings.u, v: settings.v }),

  controls(data, { embed }, time) {
    const { buttons } = words;
    const [step, even] = [stepAt(time), data ? lastEven(data) : 0];
    const onward =
      !data || step < even
        ? button(buttons.more, playBetween(step, step === 0 ? 1 : even), true)
        : step < data.stages.length - 1
          ? button(buttons.lopsided, playBetween(step, step + 1))
          : button(buttons.again, seek(0));
    return [
      { kind: "vertex", key: "u", label: buttons.u, shown: data?.u.name },
      { kind: "vertex", key: "v", label: buttons.v, shown: data?.v.name },
      !embed && onward,
    ];
  },

  present(data, settings, time) {
    const step = Math.min(Math.round(time), data.reached - 1);
    const about = aboutBackdrop(data.backdrop);
    const isDrawn =
      (data.stages[Math.min(stepAt(time), data.reached - 1)]?.walks ?? 0) <= data.u.paths.length;
    const isAtEnd = step >= lastEven(data) && activePreset(settings) === "standard";
    return {
      ...about,
      headline: words.headline(data, step),
      caption: words.caption(data, step),
      notes: [...about.notes, ...words.notes(data)],
      credit: words.credit(data, step),
      description: words.description(data),
      offer: about.offer ?? (isAtEnd ? words.largerGraph : undefined),
      timeline: {
        labels: words.steps(data),
        ready: data.reached - 1,
        secondsPerStep: data.stages.map((_, stage) => [4, 2.2][stage] ?? 1.4),
      },
      charts: [isDrawn ? fieldChart(data) : pilesChart(data, step), gridChart(data)],
    };
  },
};
