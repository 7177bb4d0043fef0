/** The charts of a figure, and how they share its room. */
import type { Move } from "../model/moves.ts";
import { type Box, contains, type Point } from "./layout.ts";
import type { Pen } from "./pen.ts";
import { heading, paragraph } from "./type.ts";

/** The mark under the pointer or the keyboard's cursor, in numbers that mean something to its scene. */
export type Pointed = readonly number[];

/** What a click at some point of a chart would do. */
export interface Hit extends Partial<Move> {
  label?: string;
  pointed?: Pointed;
  /** It follows the pointer while that is down. */
  isDrag?: boolean;
  /** It acts on all that a pressed pointer passes, in any direction. A finger on it does not scroll the page. */
  isBrush?: boolean;
  /** The pixel of the picture that a passing pointer scratches free. */
  scratches?: Point;
}

export type Pointer = (at: Point) => Hit | undefined;

export interface Chart {
  /** A word or two, for the button that shows it. */
  name: string;
  /** A slide leaves it out, since the figure's headline is its one heading. */
  title?: string | undefined;
  /** A key, such as what a dot stands for. It stays on a slide. */
  note?: string | undefined;
  /** Its width beside other charts. The default is 1. */
  weight?: number;
  /** A chart that `isStill` goes into a file, where nobody can click it. No text is smaller than 12. */
  draw(pen: Pen, box: Box, time: number, isStill?: boolean): Pointer | undefined;
}

const GAP = 28;

function belowTitle(pen: Pen, panel: Box, { title, note }: Chart): Box {
  if (title) return heading(pen, panel, title, note);
  return note ? paragraph(pen, panel, note, { color: pen.ink.muted }) : panel;
}

/** Draws `charts` side by side. */
export function drawCharts(pen: Pen, box: Box, charts: Chart[], time: number, isStill = false): Pointer {
  const total = charts.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const unit = (box.width - GAP * (charts.length - 1)) / total;
  let x = box.x;
  const drawn = charts.map((chart) => {
    const panel = { ...box, x, width: unit * (chart.weight ?? 1) };
    x += panel.width + GAP;
    return { panel, pointer: chart.draw(pen, belowTitle(pen, panel, chart), time, isStill) };
  });
  return (at) => drawn.find(({ panel }) => contains(panel, at))?.pointer?.(at);
}
