/** What is left of each memory, step by step. */
import { type Box, columns, inset, rows } from "../../draw/layout.ts";
import { rectangle } from "../../draw/marks.ts";
import { phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";
import type { Spread } from "./job.ts";
import * as words from "./words.ts";

interface Bars {
  title: string;
  rule: string;
  fill: string;
  shares: number[];
  /** The most that a step can keep, which is drawn as outlines. */
  factor?: number;
}

function drawBars(pen: Pen, box: Box, { title, rule, fill, shares, factor }: Bars, time: number): void {
  const small = { size: 12, align: "center", color: pen.ink.muted } as const;
  const body = paragraph(pen, paragraph(pen, box, title, { size: 14, isBold: true, color: fill }), rule);
  const area = inset(body, 20, 0, 18, 0);
  const [slot, floor] = [area.width / shares.length, area.y + area.height];
  const bar = (step: number, share: number): Box => ({
    x: area.x + (step + 0.12) * slot,
    y: floor - share * area.height,
    width: 0.76 * slot,
    height: share * area.height,
  });
  shares.forEach((share, step) => {
    const [grown, x] = [phase(time, step - 0.6, 0.6), area.x + (step + 0.5) * slot];
    rectangle(pen, bar(step, share), { fill, alpha: 0.85 * grown });
    const most = factor === undefined ? share : factor ** step;
    if (factor) rectangle(pen, bar(step, most), { stroke: pen.ink.muted, dash: [3, 3] });
    const top = bar(step, most).y;
    pen.text(`${Math.round(100 * share)}%`, x, top - 9, { ...small, color: pen.ink.text, alpha: grown });
    pen.text(words.barLabel(step, slot > 48), x, floor + 10, small);
  });
}

export function drawMemories(pen: Pen, box: Box, { memory, ratio }: Spread, time: number): void {
  const [first, second] = box.height < 0.7 * box.width ? columns(box, 0.5, 14) : rows(box, 0.5);
  const { accent, muted } = pen.ink;
  drawBars(
    pen,
    first,
    { ...words.placeBars(ratio), fill: accent, shares: memory.place, factor: ratio },
    time,
  );
  drawBars(pen, second, { ...words.colorBars, fill: muted, shares: memory.color }, time);
}
