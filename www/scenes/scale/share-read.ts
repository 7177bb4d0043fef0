/** The part of a graph that was read, as an area. */
import { type Box, inset } from "../../draw/layout.ts";
import { circle, line, rectangle } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";
import { fixed, percent } from "../../support/format.ts";

/** A `share` above 1 draws the graph inside what was read. */
export function drawShareRead(pen: Pen, box: Box, share: number): void {
  const { ink } = pen;
  const area = inset(box, 4, 0, box.height > 260 ? 38 : 0);
  const part = (of: number): Box => {
    const side = Math.sqrt(of);
    const margin = Math.min(0.2, (1 - side) / 2);
    const [x, y] = [area.x + area.width * margin, area.y + area.height * (1 - margin - side)];
    return { x, y, width: area.width * side, height: area.height * side };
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
  const reach = Math.max(11, read.height / 2);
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
  if (read.width * read.height < 1) {
    pen.text("too small to see", center.x + reach + 6, center.y, { size: 12, color: ink.muted });
  }
  const y = Math.max(area.y + 36, center.y - reach - 16);
  pen.text(`read: ${percent(share)}`, Math.max(words.x, Math.min(read.x, center.x - 12)), y, {
    isBold: true,
    color: ink.accent,
    hasHalo: share > 0.3,
  });
}
