/** λ/d against the half that color keeps, and what is left of each memory, step by step. */
import { type Box, inset } from "../../draw/layout.ts";
import { legend } from "../../draw/legend.ts";
import { line, rectangle } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { labelWithin } from "../../draw/type.ts";
import type { Spread } from "./job.ts";
import * as words from "./words.ts";

const GAUGE_HEIGHT = 58;

function drawGauge(pen: Pen, box: Box, spread: Spread): void {
  const { accent, muted, neutral } = pen.ink;
  const track = { ...inset(box, 0, 8), y: box.y + 28, height: 6 };
  const [at, y] = [(share: number): number => track.x + share * track.width, track.y + 3];
  rectangle(pen, track, { fill: neutral, alpha: 0.45 });
  line(
    pen,
    [-8, 8].map((offset) => ({ x: at(0.5), y: y + offset })),
    { stroke: muted, width: 2 },
  );
  words.labels.gauge.forEach((text, index) => {
    const align = (["left", "center", "right"] as const)[index] ?? "left";
    pen.text(text, at(index / 2), y + 18, { size: 12, color: muted, align });
  });
  const needle = [
    [0, 3],
    [-7, -11],
    [7, -11],
  ].map(([right = 0, down = 0]) => ({ x: at(spread.ratio) + right, y: y + down }));
  line(pen, needle, { fill: accent });
  labelWithin(pen, box, words.ratioSum(spread), at(spread.ratio), box.y + 9, {
    size: 15,
    isBold: true,
    color: accent,
  });
}

function drawBars(pen: Pen, box: Box, { memory }: Spread, time: number): void {
  const series = [
    { text: words.labels.place, fill: pen.ink.accent, shares: memory.place },
    { text: words.labels.color, fill: pen.ink.neutral, shares: memory.color },
  ];
  const body = legend(
    pen,
    box,
    series.map(({ text, fill }) => ({
      text,
      mark: ({ x, y }) => rectangle(pen, { x: x - 5, y: y - 5, width: 10, height: 10 }, { fill }),
    })),
  );
  const area = inset(body, 20, 0, 18, 0);
  const [slot, floor] = [area.width / memory.place.length, area.y + area.height];
  const small = { size: 12, align: "center" } as const;
  for (const step of memory.place.keys()) {
    const [grown, middle] = [phase(time, step - 0.6, 0.6), area.x + (step + 0.5) * slot];
    series.forEach(({ fill, shares }, side) => {
      const [share, width] = [shares[step] ?? 0, 0.42 * slot];
      const [x, height] = [middle + (side - 1) * width, grown * share * area.height];
      rectangle(pen, { x, y: floor - height, width: width - 1, height }, { fill });
      if (step > 0)
        pen.text(words.wholePercent(share, slot > 66), x + width / 2, floor - height - 9, {
          ...small,
          alpha: grown,
        });
    });
    if (step === 0) pen.text("100%", middle, area.y - 9, small);
    pen.text(words.barLabel(step), middle, floor + 10, { ...small, color: pen.ink.muted });
  }
}

export function drawMemories(pen: Pen, box: Box, spread: Spread, time: number): void {
  drawGauge(pen, box, spread);
  drawBars(pen, inset(box, GAUGE_HEIGHT + (box.height > 250 ? 24 : 2), 0, 0), spread, time);
}
