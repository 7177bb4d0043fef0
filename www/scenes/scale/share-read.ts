/** The part of a graph that was read, as an area. */
import { type Box, inset } from "../../draw/layout.ts";
import { circle, rectangle } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { paragraph } from "../../draw/type.ts";

const RING = 11;

export function drawShareRead(
  pen: Pen,
  box: Box,
  share: number,
  labels: { whole: string; read: string; tiny: string },
): void {
  const { ink } = pen;
  const side = Math.sqrt(Math.min(1, share));
  const [width, height] = [box.width * side, box.height * side];
  const margin = Math.min(20, box.height - height, box.width - width);
  const read = { x: box.x + margin, y: box.y + box.height - margin - height, width, height };
  const center = { x: read.x + width / 2, y: read.y + height / 2 };
  rectangle(pen, box, { fill: ink.neutral, alpha: 0.25 });
  rectangle(pen, read, { fill: ink.accent });
  paragraph(pen, inset(box, 6, 8), labels.whole, { color: ink.muted, hasHalo: share > 0.5 });
  if (width < RING) circle(pen, center, RING, { stroke: ink.accent, width: 1.25 });
  if (width * height < 1)
    pen.text(labels.tiny, center.x + RING + 6, center.y, { size: 12, color: ink.muted });
  const y = Math.max(box.y + 36, Math.min(read.y, center.y - RING) - 12);
  pen.text(labels.read, box.x + 8, y, { isBold: true, color: ink.accent, hasHalo: share > 0.3 });
}
