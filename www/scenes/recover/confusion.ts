import { max, sum } from "d3-array";
import { type Box, inset } from "../../draw/layout.ts";
import { rectangle, vertex } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { heading, measure, paragraph } from "../../draw/type.ts";
import { plural } from "../../support/format.ts";

/** `counts[truth][answer]`, with the colors already matched. */
export function drawConfusion(pen: Pen, box: Box, counts: number[][]): void {
  const { ink } = pen;
  const mistakes = sum(counts, (row, truth) => sum(row) - (row[truth] ?? 0));
  const titled = heading(pen, box, mistakes === 0 ? "No mistakes" : `${plural(mistakes, "mistake")}, ringed`);
  const body = paragraph(pen, titled, "Truth down, answer across", { size: 12, color: ink.muted });
  const table = inset(body, 18, 0, 0, 18);
  const [width, height] = [
    Math.min(56, table.width / counts.length),
    Math.min(34, table.height / counts.length),
  ];
  const largest = max(counts.flat()) ?? 1;
  const size = Math.min(12, height - 1, (12 * (width - 2)) / measure(String(largest), { size: 12 }));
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
      if (size >= 8 && (count > 0 || counts.length <= 4))
        pen.text(String(count), at.x + width / 2, at.y + height / 2, {
          size,
          align: "center",
          color: count ? ink.text : ink.muted,
        });
    });
  });
}
