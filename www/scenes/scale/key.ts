/** The key to the lines of a chart. */
import type { Box, Point } from "../../draw/layout.ts";
import { circles, line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { measure } from "../../draw/type.ts";

export interface Look {
  name: string;
  color: string;
  width?: number;
  dash?: number[];
  /** The radius of the dot on each measurement. A line without one is not measured. */
  dot?: number;
  isHollow?: boolean;
}

const KEY_TEXT = { size: 12 };
const SAMPLE = 22;
const ROW = 17;

function stroke(pen: Pen, points: Point[], { color, width = 2, dash }: Look): void {
  line(pen, points, { stroke: color, width, dash });
}

function dots(pen: Pen, points: Point[], { color, dot, isHollow }: Look): void {
  if (dot) circles(pen, points, dot, { fill: isHollow ? pen.ink.paper : color, stroke: color, width: 1.5 });
}

/** Sets the key at the top of `box`, in as many rows as it takes, and returns what is left below it. */
export function drawKey(pen: Pen, box: Box, looks: Look[]): Box {
  let [x, y] = [box.x, box.y + ROW / 2];
  for (const look of looks) {
    const width = SAMPLE + 5 + measure(look.name, KEY_TEXT);
    if (x > box.x && x + width > box.x + box.width) [x, y] = [box.x, y + ROW];
    const ends = [x, x + SAMPLE].map((x) => ({ x, y }));
    stroke(pen, ends, look);
    dots(pen, [{ x: x + SAMPLE / 2, y }], look);
    pen.text(look.name, x + SAMPLE + 5, y, KEY_TEXT);
    x += width + 14;
  }
  const top = y + ROW / 2 + 2;
  return { ...box, y: top, height: box.y + box.height - top };
}
