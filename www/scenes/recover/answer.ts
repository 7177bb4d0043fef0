/** One query: the squared distances behind its answer. */
import { max, sort } from "d3-array";
import { classColor } from "../../draw/ink.ts";
import { type Box, inset } from "../../draw/layout.ts";
import { line, rectangle, vertex } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { heading, paragraph } from "../../draw/type.ts";
import { colorName } from "../../support/format.ts";

const MOST_BARS = 8;

export interface AnswerPanel {
  title: string;
  note: string;
  color: number;
  barsTitle: string;
  bars: { color: number; distance: number; text: string }[];
}

/** Returns the room that is left below. */
export function drawAnswer(pen: Pen, box: Box, { title, note, color, barsTitle, bars }: AnswerPanel): Box {
  const { ink } = pen;
  const titled = paragraph(pen, heading(pen, box, title, undefined, { color: ink.accent }), note, {
    color: ink.muted,
  });
  const body = paragraph(pen, inset(titled, box.height < 200 ? 2 : 8, 0, 0), barsTitle, {
    size: 12,
    color: ink.muted,
  });
  const closest = sort(bars, ({ distance }) => distance).slice(
    0,
    Math.max(3, Math.min(MOST_BARS, Math.floor(body.height / 14))),
  );
  const pitch = Math.min(26, Math.max(13, body.height / closest.length));
  const track = inset(body, 2, 36, 0, 34);
  const longest = Math.max(2.5, max(closest, ({ distance }) => distance) ?? 0);

  sort(closest, (bar) => bar.color).forEach((bar, row) => {
    const y = track.y + (row + 0.5) * pitch;
    const width = Math.max(2, Math.min(1, bar.distance / longest) * track.width);
    const isBold = bar.color === color;
    vertex(pen, { x: body.x + 7, y }, 4.5, bar.color);
    pen.text(colorName(bar.color), body.x + 17, y, { isBold });
    rectangle(
      pen,
      { x: track.x, y: y - 0.28 * pitch, width, height: 0.56 * pitch },
      { fill: classColor(ink, bar.color), alpha: isBold ? 1 : 0.45 },
    );
    pen.text(bar.text, track.x + width + 5, y, { size: 12, isBold });
  });
  line(pen, [track, { x: track.x, y: track.y + pitch * closest.length }], { stroke: ink.neutral });
  return inset(body, pitch * closest.length + 16, 0, 0);
}
