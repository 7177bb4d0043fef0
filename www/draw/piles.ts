/** Vertices as dots, piled up by how often their walks meet one vertex's: a row for its color, and one for others. */
import { max, mean, ticks as niceTicks, range, rollup } from "d3-array";
import { bestCut } from "../support/overlap.ts";
import type { Box, Point } from "./layout.ts";
import { legend } from "./legend.ts";
import { circle, circles, line } from "./marks.ts";
import { between, clamp, mix, phase } from "./motion.ts";
import type { Pen } from "./pen.ts";
import { plot } from "./plot.ts";
import { labelWithin } from "./type.ts";

const DOT = 9;
const LABEL_ROOM = 24;
const KINDS = ["same", "different"] as const;
const LABELS = {
  same: "same color",
  different: "another color",
  chance: "chance",
  misjudged: "on the wrong side of the best dividing line",
};

export interface PileStage {
  same: number[];
  different: number[];
  chance: number;
  domain: [number, number];
}

export interface Piles {
  /** One for each step of the time. A dot keeps its index from one to the next. */
  stages: PileStage[];
  across: string;
  format(value: number): string;
  /** The values are counts. */
  isWhole?: boolean;
}

function stacked(values: number[], [from, to]: [number, number], row: Box, isWhole: boolean): Point[] {
  const offsets = values.map((value) => (((value - from) / (to - from)) * row.width) / DOT);
  // The first column stands at the least value, where many may lie.
  const first = Math.min(...offsets);
  const bins = offsets.map((offset) => first + Math.round(offset - first));
  const tallest = max(rollup(bins, ({ length }) => length, Number).values()) ?? 1;
  // Small counts leave room between them, so a tall pile of those grows wider.
  const room = isWhole ? clamp(Math.floor((0.7 * row.width) / (to - from) / DOT), 1, 4) : 1;
  const pitch = Math.min(DOT, (row.height - LABEL_ROOM - 6) / Math.ceil(tallest / room));
  return bins.map((bin, index) => {
    const below = bins.slice(0, index).filter((other) => other === bin).length;
    return {
      x: row.x + DOT * (bin + (below % room) - (room - 1) / 2),
      y: row.y + row.height - DOT / 2 - 1 - pitch * Math.floor(below / room),
    };
  });
}

export function drawPiles(
  pen: Pen,
  box: Box,
  { stages, across, format, isWhole = false }: Piles,
  time: number,
): void {
  const { ink } = pen;
  const [before, after] = [Math.floor, Math.ceil].map(
    (round) => stages[Math.min(round(time), stages.length - 1)],
  );
  if (!before || !after) return;
  const share = phase(time % 1, 0.15, 0.7);
  const nearer = share < 0.5 ? before : after;
  const { domain } = nearer;
  const cut = bestCut(nearer.different, nearer.same);
  const key = { text: LABELS.misjudged, mark: (at: Point) => circle(pen, at, DOT / 2, { fill: ink.alert }) };
  const ticks =
    isWhole && domain[1] < 12 ? range(Math.floor(domain[1]) + 1) : niceTicks(...domain, box.width / 100);
  const { area, vertical } = plot(
    pen,
    legend(pen, box, cut.misjudged > 0 ? [key] : []),
    { domain, ticks, label: across, format },
    { domain: [0, 1], ticks: [], label: "" },
  );
  if (cut.misjudged > 0 && Number.isFinite(cut.at)) vertical(cut.at, { stroke: ink.alert, alpha: 0.5 });
  const chanceIn = ({ chance, domain: [from, to] }: PileStage): number =>
    area.x + (area.width * (chance - from)) / (to - from);
  const x = mix(chanceIn(before), chanceIn(after), share);
  line(
    pen,
    [area.y + 12, area.y + area.height].map((y) => ({ x, y })),
    { stroke: ink.neutral, dash: [4, 3] },
  );
  labelWithin(pen, area, LABELS.chance, x, area.y + 4, { size: 12, color: ink.muted });

  KINDS.forEach((kind, index) => {
    const height = (area.height - 12) / KINDS.length;
    const row = { ...area, y: area.y + 12 + index * height, height };
    const floor = row.y + height;
    const color = kind === "same" ? ink.accent : ink.muted;
    line(
      pen,
      [row.x, row.x + row.width].map((x) => ({ x, y: floor })),
      { stroke: ink.neutral },
    );
    const [from = [], to = []] = [before, after].map((stage) =>
      stacked(stage[kind], stage.domain, row, isWhole),
    );
    const dots = to.map((place, dot) => between(from[dot] ?? place, place, share));
    const isMisjudged = (dot: number): boolean => (nearer[kind][dot] ?? 0) > cut.at !== (kind === "same");
    circles(
      pen,
      dots.filter((_, dot) => !isMisjudged(dot)),
      DOT / 2 - 0.5,
      { fill: color },
    );
    circles(
      pen,
      dots.filter((_, dot) => isMisjudged(dot)),
      DOT / 2 - 0.5,
      { fill: ink.alert },
    );
    // Each name stays on its own side of the line of chance.
    const middle = mean(dots, (dot) => dot.x) ?? x;
    const nameAt = kind === "same" ? Math.max(middle, x + 50) : Math.min(middle, x - 56);
    const top = Math.min(floor, ...dots.map(({ y }) => y));
    labelWithin(pen, area, LABELS[kind], nameAt, top - 17, { size: 14, isBold: true, color });
  });
}
