import { max, range } from "d3-array";
import { scaleLinear, scaleLog } from "d3-scale";
import { fixed, short } from "../support/format.ts";
import { type Box, inset, type Point } from "./layout.ts";
import { line, rectangle } from "./marks.ts";
import type { Pen, Style } from "./pen.ts";
import { labelWithin, measure } from "./type.ts";

export interface Axis {
  domain: [number, number];
  /** With its unit. */
  label: string;
  isLog?: boolean;
  ticks?: number[];
  format?: (value: number) => string;
}

/** For an axis with a name at each tick, in place of its number. */
export function namedTicks(...ticks: [number, string][]): Pick<Axis, "ticks" | "format"> {
  const names = new Map(ticks);
  return { ticks: [...names.keys()], format: (tick) => names.get(tick) ?? "" };
}

export interface Plot {
  area: Box;
  at(x: number, y: number): Point;
  /** The value under a horizontal position. */
  valueAt(position: number): number;
  horizontal(y: number, style: Style): void;
  vertical(x: number, style: Style): void;
  bar(from: number, to: number, height: number, style: Style): void;
}

const TICK_SIZE = 12;

function ticksOf({ domain, isLog, ticks, format }: Axis, most: number): { value: number; text: string }[] {
  const count = Math.max(2, Math.floor(most));
  let values = ticks ?? scaleLinear(domain, [0, 1]).ticks(count);
  if (isLog && !ticks) {
    const [low, high] = [Math.ceil(Math.log10(domain[0])), Math.floor(Math.log10(domain[1]))];
    const stride = [1, 2, 3, 4, 6, 8, 12, 24].find((stride) => (high - low) / stride <= count) ?? 48;
    values = range(Math.ceil(low / stride) * stride, high + 1, stride).map((power) => 10 ** power);
  }
  const plain = (value: number): string =>
    Math.abs(value) >= 1000 ? short(value) : fixed(value, 6).replace(/\.?0+$/, "");
  return values.map((value) => ({ value, text: (format ?? plain)(value) }));
}

/** Draws the axes into `box`. `right` leaves room for labels at the ends of lines. */
export function plot(pen: Pen, box: Box, across: Axis, up: Axis, right = 12): Plot {
  const small = { size: TICK_SIZE, color: pen.ink.muted };
  const top = up.label ? 26 : 6;
  const upTicks = ticksOf(up, (box.height - top - 38) / 46);
  const left = 8 + (max(upTicks, ({ text }) => measure(text, small)) ?? 0);
  const area = inset(box, top, right, 38, left);
  const bottom = area.y + area.height;
  const x = (across.isLog ? scaleLog() : scaleLinear())
    .domain(across.domain)
    .range([area.x, area.x + area.width]);
  const y = (up.isLog ? scaleLog() : scaleLinear()).domain(up.domain).range([bottom, area.y]);
  const result: Plot = {
    area,
    at: (u, v) => ({ x: x(u), y: y(v) }),
    valueAt: (position) => x.invert(position),
    horizontal: (v, style) =>
      line(
        pen,
        [
          { x: area.x, y: y(v) },
          { x: area.x + area.width, y: y(v) },
        ],
        style,
      ),
    vertical: (u, style) =>
      line(
        pen,
        [
          { x: x(u), y: area.y },
          { x: x(u), y: bottom },
        ],
        style,
      ),
    bar(from, to, height, style) {
      const width = x(to) - x(from);
      rectangle(
        pen,
        { x: x(from), y: y(height), width: width > 4 ? width - 1 : width, height: y(0) - y(height) },
        style,
      );
    },
  };

  for (const { value, text } of upTicks) {
    result.horizontal(value, { stroke: pen.ink.rule });
    pen.text(text, area.x - 6, y(value), { ...small, align: "right" });
  }
  result.horizontal(up.domain[0], { stroke: pen.ink.neutral });
  for (const { value, text } of ticksOf(across, area.width / (across.isLog ? 44 : 64))) {
    line(
      pen,
      [
        { x: x(value), y: bottom },
        { x: x(value), y: bottom + 4 },
      ],
      { stroke: pen.ink.neutral },
    );
    labelWithin(pen, box, text, x(value), bottom + 13, small);
  }
  pen.text(up.label, box.x, box.y + 9, small);
  labelWithin(pen, box, across.label, area.x + area.width / 2, bottom + 30, small);
  return result;
}
