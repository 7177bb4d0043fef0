/** How likely a walk is to end at each vertex, with the vertices sorted by class. */
import { group, max, quantile, range } from "d3-array";
import type { Box } from "../../draw/layout.ts";
import { line, vertex } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import type { Length } from "./job.ts";

const MOST_NAMED = 12;

export interface Ends {
  length: Length;
  colors: number[];
  across: string;
  className(color: number): string;
  formatExcess(excess: number): string;
}

export function drawEnds(
  pen: Pen,
  box: Box,
  { length, colors, across, className, formatExcess }: Ends,
): void {
  const { t, excesses, levels } = length;
  // The axis shrinks as the swing of equal classes does, unless that would leave many vertices outside.
  const swing = (levels.length - 1) ** (1 - t);
  const reach = Math.max(
    1.4 * swing,
    1.2 * (max(levels, Math.abs) ?? 0),
    1.15 * (quantile(excesses, 0.99, Math.abs) ?? 0),
  );
  const tick = Number((reach / 1.4).toPrecision(reach === 1.4 * swing ? 3 : 1));
  const lowest = Math.max(-reach, -1 - 0.1 * reach);

  const spans = [...group(range(colors.length), (index) => colors[index] ?? 0)].map(([color, members]) => {
    const [from = 0, to = 0] = [members[0], members.at(-1)];
    return { color, from, to, middle: (from + to) / 2 };
  });
  const { area, at, horizontal } = plot(
    pen,
    box,
    {
      domain: [-0.02 * colors.length, colors.length],
      ticks: spans.length <= MOST_NAMED ? spans.map(({ middle }) => middle) : [],
      format: (place) => className(colors[Math.floor(place)] ?? 0),
      label: across,
    },
    { domain: [lowest, reach], ticks: [Math.max(-1, -tick), 0, tick], format: formatExcess, label: "" },
    4,
  );
  horizontal(0, { stroke: pen.ink.muted, dash: [4, 3] });
  const size = clamp(Math.sqrt(area.width / colors.length) * 2.4, 1.5, 5);
  excesses.forEach((excess, index) => {
    const inside = clamp(excess, lowest, reach);
    const style = inside === excess ? { alpha: 0.8 } : { fill: pen.ink.paper, stroke: pen.ink.muted };
    vertex(pen, at(index, inside), size, colors[index], style);
  });
  for (const { color, from, to } of spans) {
    const ends = [from - 0.4, to + 0.4].map((place) => at(place, levels[color] ?? 0));
    line(pen, ends, { stroke: pen.ink.paper, width: 4 });
    line(pen, ends, { stroke: pen.ink.accent, width: 2 });
  }
}
