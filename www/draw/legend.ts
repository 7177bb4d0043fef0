import { type Box, inset, type Point } from "./layout.ts";
import { line } from "./marks.ts";
import type { Pen, Style } from "./pen.ts";
import { measure } from "./type.ts";

const [MARK, GAP, LINE] = [20, 14, 18];

export interface Entry {
  text: string;
  /** Draws a sample, up to 16 units wide, around a point. */
  mark(at: Point): void;
}

/** The mark of a curve. */
export function lineMark(pen: Pen, style: Style): Entry["mark"] {
  const ends = ({ x, y }: Point): Point[] => [-8, 8].map((offset) => ({ x: x + offset, y }));
  return (at) => line(pen, ends(at), style);
}

/** Sets `entries` in rows at the top of `box`, where no curve can cross them, and returns the room below. */
export function legend(pen: Pen, box: Box, entries: Entry[]): Box {
  let [x, y] = [0, 0];
  for (const { text, mark } of entries) {
    const width = MARK + measure(text, { size: 12 });
    if (x > 0 && x + width > box.width) [x, y] = [0, y + LINE];
    mark({ x: box.x + x + 8, y: box.y + y + LINE / 2 });
    pen.text(text, box.x + x + MARK, box.y + y + LINE / 2, { size: 12 });
    x += width + GAP;
  }
  return inset(box, y + LINE + 2, 0, 0);
}
