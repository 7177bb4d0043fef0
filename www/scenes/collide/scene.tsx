import { range } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { inset, square } from "../../draw/layout.ts";
import { activePreset } from "../../state/presets.ts";
import { aboutBackdrop, currentStep } from "../common.ts";
import { isSecondChartAlone, nearestStep } from "../on-show.ts";
import type { Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import { drawField } from "./field.ts";
import { drawGrid } from "./grid.ts";
import type { Collisions } from "./job.ts";
import { drawPiles } from "./piles.ts";
import { countsAt } from "./verdict.ts";
import * as words from "./words.ts";

/** The stage of √n walks. A visitor adds the rest. */
const ROOT = 1;

function fieldChart({ backdrop, stages, u, v, meetings }: Collisions): Chart {
  const field = {
    n: backdrop.overview.n,
    stages: stages.filter(({ walks }) => walks <= u.paths.length),
    meetings,
    spotLabel: words.spotLabel,
  };
  return {
    ...words.charts.field,
    weight: 1.7,
    draw: (pen, box, time) => void drawField(pen, box, { ...field, starts: [u, v] }, time),
  };
}

function pilesChart(data: Collisions): Chart {
  const chances = data.stages.slice(0, data.reached).map(({ chance }) => chance);
  return {
    ...words.charts.piles,
    weight: 1.7,
    draw(pen, box, time) {
      const kinds = (["same", "different"] as const).map((kind) => ({
        label: words.kindLabels[kind],
        color: kind === "same" ? pen.ink.accent : pen.ink.muted,
        counts: range(data.reached).map((stage) => countsAt(data, kind, stage)),
      }));
      drawPiles(pen, box, { chances, kinds, labels: words.pileLabels(data) }, time);
      return undefined;
    },
  };
}

function gridChart(data: Collisions, step: number): Chart {
  const { backdrop, stages, meetings } = data;
  const grid = { n: backdrop.overview.n, stages, meetings, rootLabel: words.roots(1) };
  return {
    ...words.gridChart(data, step),
    draw(pen, box, time) {
      const meetingAt = drawGrid(pen, square(inset(box, 20, 2, 2)), grid, time);
      return (at) => {
        const meeting = meetingAt(at);
        return meeting && { label: words.meetingLabel(meeting) };
      };
    },
  };
}

export const collide: Scene<Collisions> = {
  label: "Collide",
  ignores: ["method"],
  opening: {},
  story: () => words.story,
  ask: ({ u, v }) => ({ u, v }),
  Controls,

  present(data, settings) {
    const step = Math.min(nearestStep.value, data.reached - 1);
    const about = aboutBackdrop(data.backdrop);
    const isDrawn =
      (data.stages[Math.min(currentStep.value, data.reached - 1)]?.walks ?? 0) <= data.u.paths.length;
    const preset = activePreset(settings);
    const isAtEnd = step === data.stages.length - 1;
    return {
      ...about,
      headline: words.headline(data, step),
      caption: words.caption(data, step, isSecondChartAlone(settings)),
      notes: [...about.notes, ...words.notes(data)],
      credit: words.credit(data),
      description: words.description(data),
      offer: about.offer ?? (preset && isAtEnd ? words.offers[preset] : undefined),
      timeline: {
        labels: words.steps(data),
        ready: data.reached - 1,
        restsAt: settings.embed ? undefined : ROOT,
        secondsPerStep: data.stages.map((_, stage) => [4, 2.2][stage] ?? 1),
      },
      charts: [isDrawn ? fieldChart(data) : pilesChart(data), gridChart(data, step)],
    };
  },
};
