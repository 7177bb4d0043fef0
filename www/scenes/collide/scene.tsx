import type { Chart } from "../../draw/charts.ts";
import type { Ink } from "../../draw/ink.ts";
import { heading } from "../../draw/type.ts";
import { activePreset } from "../../state/presets.ts";
import { aboutRun } from "../common.ts";
import { isSecondChartAlone, nearestStep } from "../on-show.ts";
import type { Scene } from "../scene.ts";
import { drawComparison, type Panel } from "./comparison.ts";
import { Controls } from "./controls.tsx";
import { drawConvergence } from "./convergence.ts";
import type { Collisions, Kind } from "./job.ts";
import * as words from "./words.ts";

const KINDS: Kind[] = ["same", "different"];

const ROOM_FOR_HEADING = 300;

const inkOf = (kind: Kind, ink: Ink): string => (kind === "same" ? ink.accent : ink.text);

function pairsChart(data: Collisions, step: number): Chart {
  const { u, stages, backdrop } = data;
  const panel = (kind: Kind, ink: Ink): Panel => {
    const { color = 0, meetings = [], firstEnds = [] } = data.kinds[kind][0] ?? {};
    const ends = { rowEnds: u.firstEnds, columnEnds: firstEnds };
    return {
      ...words.panel(data, kind, step),
      colors: [u.color, color],
      grid: {
        n: backdrop.overview.n,
        stages,
        meetings,
        ...ends,
        rootLabel: words.roots(1),
        color: inkOf(kind, ink),
      },
    };
  };
  return {
    name: words.chartNames.pairs,
    weight: 1.35,
    draw(pen, box, time) {
      const panels = KINDS.map((kind) => panel(kind, pen.ink));
      const body =
        box.height > ROOM_FOR_HEADING ? heading(pen, box, words.pairs.title, words.pairs.note) : box;
      return drawComparison(pen, body, panels, words.meetingLabel, time);
    },
  };
}

function trendChart(data: Collisions): Chart {
  return {
    name: words.chartNames.trend,
    draw(pen, box, time) {
      const kinds = KINDS.map((kind) => ({
        label: words.kindLabels[kind],
        color: inkOf(kind, pen.ink),
        counts: data.kinds[kind].map(({ counts }) => counts),
      }));
      const labels = { across: words.trend.across, formatMultiple: words.roots, formatExcess: words.excess };
      const body = heading(pen, box, words.trend.title, words.trendNote(data));
      drawConvergence(pen, body, { stages: data.stages, kinds, ...labels }, time);
      return undefined;
    },
  };
}

export const collide: Scene<Collisions> = {
  label: "Collide",
  ignores: ["method"],
  story: () => words.story,
  ask: ({ u, v }) => ({ u, v }),
  Controls,

  present(data, settings) {
    const step = Math.min(nearestStep.value, data.reached - 1);
    const preset = activePreset(settings);
    return {
      ...words.narration(data, step, isSecondChartAlone(settings)),
      notes: [...aboutRun(data.backdrop.overview).notes, ...words.notes(data)],
      credit: words.credit(data),
      description: words.description(data),
      offer: preset && words.offers[preset],
      timeline: {
        labels: words.steps(data),
        ready: data.reached - 1,
        secondsPerStep: data.stages.map((_, stage) => (stage < 2 ? 2.4 : 1.3)),
      },
      charts: [pairsChart(data, step), trendChart(data)],
    };
  },
};
