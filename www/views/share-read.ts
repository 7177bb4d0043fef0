/** The part of a graph that was read, as an area. */
import { type Box, inset, square } from "../draw/layout.ts";
import { circle, line, rectangle } from "../draw/marks.ts";
import type { Pen } from "../draw/pen.ts";
import { paragraph } from "../draw/type.ts";
import { fixed, percent } from "../support/format.ts";

/** A `share` above 1 draws the graph inside what was read. */
export function drawShareRead(pen: Pen, box: Box, share: number): void {
  const { ink } = pen;
  const area = { ...square(inset(box, 4, 0, 0)), x: box.x, y: box.y + 4 };
  const part = (of: number): Box => {
    const side = area.width * Math.sqrt(of);
    const margin = Math.min(0.2 * area.width, (area.width - side) / 2);
    return { x: area.x + margin, y: area.y + area.height - margin - side, width: side, height: side };
  };
  const words = inset(area, 8, 6, 0, 10);
  if (share >= 1) {
    rectangle(pen, area, { fill: ink.accent, alpha: 0.3 });
    rectangle(pen, part(1 / share), { fill: ink.neutral });
    paragraph(pen, words, `read: ${fixed(share, 1)} times the graph`, { isBold: true });
    return;
  }
  const read = part(share);
  rectangle(pen, area, { fill: ink.neutral, alpha: 0.25 });
  rectangle(pen, read, { fill: ink.accent });
  paragraph(pen, words, "the whole graph", { color: ink.muted });
  const center = { x: read.x + read.width / 2, y: read.y + read.height / 2 };
  const reach = Math.max(11, read.width / 2);
  if (read.width < 10) {
    circle(pen, center, reach, { stroke: ink.accent, width: 1.25 });
    line(
      pen,
      [
        { x: center.x, y: center.y - reach },
        { x: center.x, y: center.y - reach - 6 },
      ],
      { stroke: ink.accent, width: 1.25 },
    );
  }
  const y = Math.max(area.y + 36, center.y - reach - 16);
  pen.text(`read: ${percent(share)}`, Math.max(words.x, Math.min(read.x, center.x - 12)), y, {
    isBold: true,
    color: ink.accent,
    hasHalo: share > 0.3,
  });
}
