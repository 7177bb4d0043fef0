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
  const track = { ...inset(box, 0, 8), y: box.y + 22, height: 14 };
  const [at, y] = [(share: number): number => track.x + share * track.width, track.y + 7];
  rectangle(pen, track, { fill: neutral, alpha: 0.3 });
  rectangle(pen, { ...track, width: spread.ratio * track.width }, { fill: accent });
  line(
    pen,
    [-7, 11].map((offset) => ({ x: at(0.5), y: y + offset })),
    { stroke: muted, width: 2 },
  );
  words.labels.gauge.forEach((text, index) => {
    const align = (["left", "center", "right"] as const)[index] ?? "left";
    pen.text(text, at(index / 2), y + 20, { size: 12, color: muted, align });
  });
  labelWithin(pen, box, words.ratioLabel(spread), at(spread.ratio), box.y + 9, {
    size: 15,
    isBold: true,
    color: accent,
  });
}

function drawBars(pen: Pen, box: Box, { memory, ratio }: Spread, time: number): void {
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
    // Only where the bar falls clearly short of its limit is there room to show both.
    if (step === 1 && (ratio - (memory.place[1] ?? 0)) * area.height > 22) {
      const [x, y] = [middle - 0.42 * slot, floor - ratio * area.height];
      line(
        pen,
        [x, middle - 1].map((x) => ({ x, y })),
        { stroke: pen.ink.accent, dash: [3, 2], alpha: grown },
      );
      pen.text(words.labels.most, (x + middle) / 2, y - 9, { ...small, color: pen.ink.accent, alpha: grown });
    }
    if (step === 0) pen.text("100%", middle, area.y - 9, small);
    pen.text(words.barLabel(step), middle, floor + 10, { ...small, color: pen.ink.muted });
  }
}

export function drawMemories(pen: Pen, box: Box, spread: Spread, time: number): void {
  drawGauge(pen, box, spread);
  drawBars(pen, inset(box, GAUGE_HEIGHT + (box.height > 250 ? 24 : 2), 0, 0), spread, time);
}
