/** The error and the cost of each algorithm, against the degree. */
import { least, max, range } from "d3-array";
import type { Pointer } from "../../../draw/charts.ts";
import type { Ink } from "../../../draw/ink.ts";
import { type Box, contains, inset } from "../../../draw/layout.ts";
import { line } from "../../../draw/marks.ts";
import { mix, phase } from "../../../draw/motion.ts";
import type { Pen } from "../../../draw/pen.ts";
import { type Axis, type Plot, plot } from "../../../draw/plot.ts";
import { drawKey, drawSeries, type Look } from "../../../draw/series.ts";
import { seek } from "../../../state/player.ts";
import { nearestPower, percent } from "../../../support/format.ts";
import type { SweepPoint } from "./job.ts";
import { isHopeless, labels } from "./words.ts";

/** Largest dot first, so that equal results all stay visible. */
const ALGORITHMS = ["classical", "paper", "fast"] as const;
const DEGREES: Axis = { domain: [7, 410], isLog: true, ticks: [8, 24, 60, 150, 360], label: labels.degree };

function looksOf(ink: Ink): Record<(typeof ALGORITHMS)[number], Look> {
  return {
    classical: { name: labels.classical, color: ink.neutral, dot: 5.5, width: 3 },
    paper: { name: labels.paper, color: ink.text, dot: 3.5 },
    fast: { name: labels.fast, color: ink.accent, dot: 2 },
  };
}

/** Marks the moment, and lets the pointer move it. */
function drawCursor(pen: Pen, chart: Plot, sweepPoints: SweepPoint[], time: number): Pointer {
  const xs = sweepPoints.map(({ d }) => chart.at(d, 1).x);
  const from = xs[Math.floor(time)] ?? chart.area.x;
  const x = mix(from, xs[Math.floor(time) + 1] ?? from, phase(time % 1, 0));
  const ends = [chart.area.y, chart.area.y + chart.area.height].map((y) => ({ x, y }));
  line(pen, ends, { stroke: pen.ink.accent, width: 14, alpha: 0.12 });
  return (at) => {
    const step = least(range(xs.length), (index) => Math.abs((xs[index] ?? 0) - at.x)) ?? 0;
    return contains(inset(chart.area, -12), at) ? { act: () => seek(step), isDrag: true } : undefined;
  };
}

export function drawErrors(pen: Pen, box: Box, sweepPoints: SweepPoint[], time: number): Pointer {
  const looks = looksOf(pen.ink);
  const body = drawKey(pen, box, Object.values(looks));
  const chart = plot(pen, body, DEGREES, { domain: [0, 0.7], format: percent, label: labels.errors });
  const pointer = drawCursor(pen, chart, sweepPoints, time);
  for (const name of ALGORITHMS) {
    const points = sweepPoints.map(
      ({
        d,
        trials: {
          [name]: { wrong },
        },
      }) => (wrong === undefined ? undefined : chart.at(d, wrong)),
    );
    drawSeries(pen, points, looks[name], time);
  }
  return pointer;
}

export function drawCosts(pen: Pen, box: Box, sweepPoints: SweepPoint[], time: number): Pointer {
  const looks = looksOf(pen.ink);
  const highest = Math.max(1e12, 3 * (max(sweepPoints, ({ trials }) => trials.paper.probes) ?? 0));
  const body = drawKey(pen, box, Object.values(looks));
  const chart = plot(pen, body, DEGREES, {
    domain: [100, highest],
    isLog: true,
    format: nearestPower,
    label: labels.costs,
  });
  const pointer = drawCursor(pen, chart, sweepPoints, time);
  const costs = (name: (typeof ALGORITHMS)[number], mustHaveRun: boolean) =>
    sweepPoints.map((sweepPoint) => {
      const { probes, wrong } = sweepPoint.trials[name];
      const isLeftOut =
        (name === "paper" && isHopeless(sweepPoint, sweepPoints)) || (mustHaveRun && wrong === undefined);
      return isLeftOut ? undefined : chart.at(sweepPoint.d, probes);
    });
  drawSeries(pen, costs("paper", false), { ...looks.paper, width: 1.25, dash: [3, 3], isHollow: true }, time);
  for (const name of ALGORITHMS) drawSeries(pen, costs(name, true), looks[name], time);
  return pointer;
}
