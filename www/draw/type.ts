/** Measuring and setting text. */
import type { Box } from "./layout.ts";
import { clamp } from "./motion.ts";
import type { Pen, TextStyle } from "./pen.ts";

export const FONT_FAMILY = "Inter, system-ui, KaTeX_Main, Helvetica, Arial, sans-serif";
export const TEXT_SIZE = 13;
const LINE_HEIGHT = 1.35;
/** A panel this wide has no neighbor to keep level with, and is short of height. */
const WIDE_PANEL = 600;

/** The width of a text in ems. Until the page hands in its fonts' own, every letter has about that of Inter. */
let emsOf = (text: string, _isBold: boolean): number => 0.52 * text.length;

export function measureWith(ruler: typeof emsOf): void {
  emsOf = ruler;
}

export function font({ size = TEXT_SIZE, isBold }: TextStyle): string {
  return `${isBold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
}

export function measure(text: string, { size = TEXT_SIZE, isBold = false }: TextStyle = {}): number {
  return size * emsOf(text, isBold);
}

function wrap(text: string, width: number, style: TextStyle = {}): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer, style) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Sets `text` at the top of `box`, and returns what is left below it. */
export function paragraph(pen: Pen, box: Box, text: string, style: TextStyle = {}): Box {
  const leading = LINE_HEIGHT * (style.size ?? TEXT_SIZE);
  const x = box.x + box.width * { left: 0, center: 0.5, right: 1 }[style.align ?? "left"];
  const lines = wrap(text, box.width, style);
  for (const [index, line] of lines.entries()) pen.text(line, x, box.y + (index + 0.5) * leading, style);
  return { ...box, y: box.y + lines.length * leading, height: box.height - lines.length * leading };
}

/** Titles a panel, and returns the room for its contents. A cramped panel goes without the `note`. */
export function heading(pen: Pen, box: Box, title: string, note?: string, style: TextStyle = {}): Box {
  const titleStyle = { size: 14, isBold: true, ...style };
  let rest = paragraph(pen, box, title, titleStyle);
  if (note && box.height > 190) {
    const indent = measure(`${title} `, titleStyle) + 4;
    const noteStyle = { ...style, color: pen.ink.muted };
    const isBeside = box.width > WIDE_PANEL && indent + measure(note, noteStyle) <= box.width;
    if (isBeside) pen.text(note, box.x + indent, (box.y + rest.y) / 2, noteStyle);
    else rest = paragraph(pen, rest, note, noteStyle);
  }
  return { ...rest, y: rest.y + 4, height: rest.height - 4 };
}

/** The center nearest to `x` at which something so wide stays within `box`. */
function centerWithin(box: Box, x: number, width: number): number {
  return clamp(x, box.x + width / 2, box.x + box.width - width / 2);
}

/** Centers `text` on `x`, but shifts it to stay within `box`. */
export function labelWithin(
  pen: Pen,
  box: Box,
  text: string,
  x: number,
  y: number,
  style: TextStyle = {},
): void {
  const inside = centerWithin(box, x, measure(text, style));
  pen.text(text, inside, y, { hasHalo: true, ...style, align: "center" });
}

/** Like {@link labelWithin}, on a plate of its own, for text among many marks. */
export function plateWithin(
  pen: Pen,
  box: Box,
  text: string,
  x: number,
  y: number,
  style: TextStyle = {},
): void {
  const [width, height] = [measure(text, style) + 8, (style.size ?? TEXT_SIZE) + 4];
  const center = centerWithin(box, x, width);
  const left = center - width / 2;
  pen.shape((path) => path.rect(left, y - height / 2, width, height), { fill: pen.ink.paper, alpha: 0.92 });
  pen.text(text, center, y, { ...style, align: "center" });
}
