/** Each partner as a dot, piled up at its number of meetings: one row for each kind of partner. */
import { extent, max, mean, range, rollup } from "d3-array";
import type { Box, Point } from "../../draw/layout.ts";
import { circles } from "../../draw/marks.ts";
import { between, clamp, mix, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";

const DOT = 9;
const LABEL_ROOM = 24;

export interface Piles {
  /** For each stage. */
  chances: number[];
  /** `counts[stage]` has a number for each of the first so many partners. */
  kinds: { label: string; color: string; counts: number[][] }[];
  labels: { across: string; chance: string };
}

/** It holds every count of the stage, and is centered on chance where it can be. */
function domainAt({ chances, kinds }: Piles, stage: number): [number, number] {
  const chance = chances[stage] ?? 0;
  const [least = 0, most = 0] = extent(kinds.flatMap(({ counts }) => counts[stage] ?? []));
  const reach = 1.15 * Math.max(chance - least, most - chance, 0.3 * chance, 3);
  return [Math.max(-0.04 * reach - 0.4, chance - reach), chance + reach];
}

/** The places of `counts` in a row, as shares of its width and as heights above its floor. */
function stacked(counts: number[], [from, to]: [number, number], row: Box): Point[] {
  const shares = counts.map((count) => (count - from) / (to - from));
  const bins = shares.map((share) => Math.round((share * row.width) / DOT));
  const tallest = max(rollup(bins, ({ length }) => length, Number).values()) ?? 1;
  // Small counts leave room between them, so a tall pile of those grows wider.
  const room = clamp(Math.floor((0.7 * row.width) / (to - from) / DOT), 1, 4);
  const pitch = Math.min(DOT, (row.height - LABEL_ROOM) / Math.ceil(tallest / room));
  return bins.map((bin, index) => {
    const below = bins.slice(0, index).filter((other) => other === bin).length;
    return {
      x: row.x + DOT * (bin + (below % room) - (room - 1) / 2),
      y: row.y + row.height - DOT / 2 - 1 - pitch * Math.floor(below / room),
    };
  });
}

export function drawPiles(pen: Pen, box: Box, piles: Piles, time: number): void {
  const { chances, kinds, labels } = piles;
  const last = chances.length - 1;
  const [before, after] = [Math.min(Math.floor(time), last), Math.min(Math.ceil(time), last)];
  const share = phase(time % 1, 0.15, 0.7);
  const domain = domainAt(piles, share < 0.5 ? before : after);
  const ticks = domain[1] < 12 ? range(Math.floor(domain[1]) + 1) : undefined;
  const { area, horizontal, valueAt, vertical } = plot(
    pen,
    box,
    { domain, ticks, label: labels.across, format: (value) => value.toLocaleString("en") },
    { domain: [0, kinds.length], ticks: [], label: "" },
  );
  const chanceAt = (stage: number): number => {
    const [from, to] = domainAt(piles, stage);
    return area.x + (area.width * ((chances[stage] ?? 0) - from)) / (to - from);
  };
  const chance = mix(chanceAt(before), chanceAt(after), share);
  vertical(valueAt(chance), { stroke: pen.ink.muted, dash: [4, 3] });
  labelWithin(pen, area, labels.chance, chance, area.y + 4, { size: 12, color: pen.ink.muted });

  kinds.forEach(({ label, color, counts }, index) => {
    const height = (area.height - 12) / kinds.length;
    const row = { ...area, y: area.y + 12 + index * height, height };
    if (index > 0)
      horizontal((kinds.length - index) * (height / area.height) * kinds.length, { stroke: pen.ink.neutral });
    const [from = [], to = []] = [before, after].map((stage) =>
      stacked(counts[stage] ?? [], domainAt(piles, stage), row),
    );
    const dots = to.map((place, partner) => between(from[partner] ?? place, place, share));
    circles(pen, dots, DOT / 2 - 0.5, { fill: color });
    const top = Math.min(row.y + row.height, ...dots.map(({ y }) => y));
    labelWithin(pen, area, label, mean(dots, ({ x }) => x) ?? chance, top - 17, {
      size: 14,
      isBold: true,
      color,
    });
  });
}
