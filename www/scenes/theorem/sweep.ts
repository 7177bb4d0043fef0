/** The error and the cost of each algorithm, against λ/d. */
import { least, max, range } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import type { Ink } from "../../draw/ink.ts";
import { type Box, contains, inset } from "../../draw/layout.ts";
import { line } from "../../draw/marks.ts";
import { mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { type Axis, type Plot, plot } from "../../draw/plot.ts";
import { drawKey, drawSeries, type Look } from "../../draw/series.ts";
import { seek } from "../../state/player.ts";
import { nearestPower, percent } from "../../support/format.ts";
import type { Station } from "./job.ts";
import { labels } from "./words.ts";

/** Largest dot first, so that equal results all stay visible. */
const ALGORITHMS = ["classical", "paper", "fast"] as const;
const RATIOS: Axis = {
  domain: [0.72, 0.058],
  isLog: true,
  ticks: [0.6, 0.4, 0.2, 0.1],
  label: labels.ratio,
};

function looksOf(ink: Ink): Record<(typeof ALGORITHMS)[number], Look> {
  return {
    classical: { name: labels.classical, color: ink.neutral, dot: 5.5, width: 3 },
    paper: { name: labels.paper, color: ink.text, dot: 3.5 },
    fast: { name: labels.fast, color: ink.accent, dot: 2 },
  };
}

/** Marks the moment, and lets the pointer move it. */
function drawCursor(pen: Pen, chart: Plot, stations: Station[], time: number): Pointer {
  const xs = stations.map(({ ratio }) => chart.at(ratio, 1).x);
  const from = xs[Math.floor(time)] ?? chart.area.x;
  const x = mix(from, xs[Math.floor(time) + 1] ?? from, phase(time % 1, 0));
  const ends = [chart.area.y, chart.area.y + chart.area.height].map((y) => ({ x, y }));
  line(pen, ends, { stroke: pen.ink.accent, width: 14, alpha: 0.12 });
  return (at) => {
    const step = least(range(xs.length), (index) => Math.abs((xs[index] ?? 0) - at.x)) ?? 0;
    return contains(inset(chart.area, -12), at) ? { act: () => seek(step), isDrag: true } : undefined;
  };
}

/** The height is the square root of a share, on which 0 has a place and 1% can be told from it. */
export function drawErrors(pen: Pen, box: Box, stations: Station[], time: number): Pointer {
  const looks = looksOf(pen.ink);
  const bad: Look = { name: labels.bad, color: pen.ink.alert, width: 1.5 };
  const shape: Look = { name: labels.shape, color: pen.ink.muted, width: 1.5, dash: [2, 4] };
  const ticks = [0, 0.02, 0.1, 0.5, 1].map(Math.sqrt);
  const format = (root: number): string => percent(Number((root * root).toFixed(3)));
  const body = drawKey(pen, box, [looks.paper, looks.fast, looks.classical, bad, shape]);
  const chart = plot(pen, body, RATIOS, { domain: [0, 1], ticks, format, label: labels.errors });
  const at = (ratio: number, share: number | undefined) =>
    share === undefined ? undefined : chart.at(ratio, Math.sqrt(share));

  const pointer = drawCursor(pen, chart, stations, time);
  const curve = range(0.68, 0.064, -0.008).map((ratio) => at(ratio, 1.15 * Math.sqrt(ratio)));
  drawSeries(pen, curve, shape, curve.length);
  const badShares = stations.map((station) => at(station.ratio, station.bad));
  drawSeries(pen, badShares, bad, time);
  for (const name of ALGORITHMS) {
    const points = stations.map(({ ratio, trials }) => at(ratio, trials[name].wrong));
    drawSeries(pen, points, looks[name], time);
  }
  return pointer;
}

export function drawCosts(pen: Pen, box: Box, stations: Station[], time: number): Pointer {
  const looks = looksOf(pen.ink);
  const planned: Look = {
    name: labels.planned,
    color: pen.ink.text,
    width: 1.25,
    dash: [3, 3],
    dot: 3.5,
    isHollow: true,
  };
  const highest = Math.max(1e12, 3 * (max(stations, ({ trials }) => trials.paper.probes) ?? 0));
  const body = drawKey(pen, box, [looks.paper, planned, looks.fast, looks.classical]);
  const chart = plot(pen, body, RATIOS, {
    domain: [100, highest],
    isLog: true,
    format: nearestPower,
    label: labels.costs,
  });

  const pointer = drawCursor(pen, chart, stations, time);
  const isSkipped = (index: number): boolean =>
    index >= 0 && stations[index]?.trials.paper.wrong === undefined;
  const plans = stations.map(({ ratio, trials }, index) =>
    isSkipped(index) || isSkipped(index - 1) ? chart.at(ratio, trials.paper.probes) : undefined,
  );
  drawSeries(pen, plans, planned, time);
  for (const name of ALGORITHMS) {
    const points = stations.map(({ ratio, trials: { [name]: trial } }) =>
      trial.wrong === undefined ? undefined : chart.at(ratio, trial.probes),
    );
    drawSeries(pen, points, looks[name], time);
  }
  return pointer;
}
