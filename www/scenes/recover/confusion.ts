import { max } from "d3-array";
import { type Box, inset } from "../../draw/layout.ts";
import { rectangle, vertex } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { heading, measure, paragraph } from "../../draw/type.ts";

export interface Confusion {
  title: string;
  note: string;
  /** `counts[truth][answer]`, with the colors already matched. */
  counts: number[][];
}

export function drawConfusion(pen: Pen, box: Box, { title, note, counts }: Confusion): void {
  const { ink } = pen;
  const body = paragraph(pen, heading(pen, box, title), note, { size: 12, color: ink.muted });
  const table = inset(body, 18, 0, 0, 18);
  const [width, height] = [
    Math.min(56, table.width / counts.length),
    Math.min(34, table.height / counts.length),
  ];
  const largest = max(counts.flat()) ?? 1;
  const hasRoomForNumbers = height >= 13 && measure(String(largest), { size: 12 }) <= width - 2;
  const radius = Math.min(4.5, height / 2.5);

  counts.forEach((row, truth) => {
    vertex(pen, { x: body.x + 7, y: table.y + (truth + 0.5) * height }, radius, truth);
    vertex(pen, { x: table.x + (truth + 0.5) * width, y: body.y + 9 }, radius, truth);
    row.forEach((count, answer) => {
      const at = { x: table.x + answer * width, y: table.y + truth * height };
      const fill = count === 0 ? ink.neutral : answer === truth ? ink.good : ink.alert;
      rectangle(
        pen,
        { ...at, width: width - 1, height: height - 1 },
        { fill, alpha: count === 0 ? 0.1 : 0.16 + (0.2 * count) / largest },
      );
      if (hasRoomForNumbers && (count > 0 || counts.length <= 4))
        pen.text(String(count), at.x + width / 2, at.y + height / 2, {
          size: 12,
          align: "center",
          color: count ? ink.text : ink.muted,
        });
    });
  });
}
