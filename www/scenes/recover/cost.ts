/** The probes of the oracle and those of reading everything, as the areas of two squares from one corner. */
import { type Box, inset, square } from "../../draw/layout.ts";
import { circle, rectangle } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";

const RING = 9;
const KEY_ROW = 21;

export interface Cost {
  /** The oracle's probes over the graph's. */
  ratio: number;
  /** A name and a number for each. */
  graph: [string, string];
  oracle: [string, string];
}

/** `spent` is the share of the oracle's probes that is on show. */
export function drawCost(pen: Pen, box: Box, { ratio, graph, oracle }: Cost, spent: number): void {
  const { ink } = pen;
  const isBeside = box.width > box.height + 240;
  const { width: side } = square(isBeside ? inset(box, RING) : inset(box, 0, 0, 2 * KEY_ROW + 20, RING));
  const corner = { x: isBeside ? box.x + (box.width - side - 260) / 2 : box.x + RING, y: box.y + 4 + side };
  const unit = side / Math.sqrt(Math.max(1, spent > 0 ? ratio : 1));
  const ofArea = (area: number): Box => {
    const width = Math.max(1.5, unit * Math.sqrt(area));
    return { x: corner.x, y: corner.y - width, width, height: width };
  };
  const parts = [
    { area: 1, words: graph, fill: ink.rule, color: ink.text },
    ...(spent > 0 ? [{ area: ratio * spent, words: oracle, fill: ink.accent, color: ink.accent }] : []),
  ];
  for (const { area, fill, color } of parts.toSorted((a, b) => b.area - a.area)) {
    const own = ofArea(area);
    rectangle(pen, own, { fill });
    const center = { x: own.x + own.width / 2, y: own.y + own.width / 2 };
    if (own.width < RING) circle(pen, center, RING - 1, { stroke: color, width: 1.5 });
  }
  const key = isBeside
    ? { x: corner.x + side + 24, y: corner.y - 2 * KEY_ROW, width: 236 }
    : { x: corner.x, y: corner.y + 12, width: Math.min(box.width - RING, Math.max(side, 236)) };
  parts.forEach(({ words: [name, number], fill, color }, row) => {
    const y = key.y + (row + 0.5) * KEY_ROW;
    rectangle(pen, { x: key.x, y: y - 6, width: 12, height: 12 }, { fill });
    pen.text(name, key.x + 18, y, { color });
    pen.text(number, key.x + key.width, y, { color, isBold: true, align: "right" });
  });
}
