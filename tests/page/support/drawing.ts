/** What a chart draws, with text as wide as the page's own font makes it. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font } from "fontkit";
import { type Chart, drawCharts } from "../../../www/draw/charts.ts";
import { inks } from "../../../www/draw/ink.ts";
import type { Box } from "../../../www/draw/layout.ts";
import type { Pen, Style } from "../../../www/draw/pen.ts";
import { measure, measureWith, TEXT_SIZE } from "../../../www/draw/type.ts";

const locate = createRequire(import.meta.url).resolve;
const [regular, bold] = [400, 600].map((weight) =>
  ["latin", "greek"].map(
    (subset) =>
      create(readFileSync(locate(`@fontsource/inter/files/inter-${subset}-${weight}-normal.woff`))) as Font,
  ),
);
/** In ems, for the few signs that the page takes from another font. */
const FOREIGN_WIDTH = 0.6;

function emsOf(sign: string, isBold: boolean): number {
  const point = sign.codePointAt(0) ?? 0;
  const font = (isBold ? bold : regular)?.find((each) => each.hasGlyphForCodePoint(point));
  return font ? font.glyphForCodePoint(point).advanceWidth / font.unitsPerEm : FOREIGN_WIDTH;
}

measureWith((text, isBold) => [...text].reduce((sum, sign) => sum + emsOf(sign, isBold), 0));

export const BOX: Box = { x: 0, y: 0, width: 840, height: 400 };
export const ink = inks.light;

interface Label extends Box {
  text: string;
  size: number;
  /** It is not seen beyond this. */
  clip: Box | undefined;
}

/** Fainter text is on its way in or out. */
const FAINT = 0.2;
/** The height of Inter's capitals and digits, in ems. */
const CAP_HEIGHT = 0.73;

export function record<T>(draw: (pen: Pen) => T): { result: T; labels: Label[]; styles: Style[] } {
  const [labels, styles, clips] = [[] as Label[], [] as Style[], [] as Box[]];
  const result = draw({
    ink,
    shape(trace, style) {
      let [isSeen, last] = [false, ""];
      const step =
        (isDrawn: boolean) =>
        (...numbers: unknown[]): void => {
          if (numbers.some(Number.isNaN)) throw new Error("a mark has no place");
          isSeen ||= isDrawn && String(numbers) !== last;
          if (!isSeen) last = String(numbers);
        };
      trace({ moveTo: step(false), lineTo: step(true), arc: step(true), rect: step(true), closePath() {} });
      if (isSeen && (style.alpha ?? 1) > 0) styles.push(style);
    },
    text(text, x, y, style = {}) {
      const { size = TEXT_SIZE, align = "left", alpha = 1 } = style;
      if (alpha < FAINT || text.trim() === "") return;
      const [width, height] = [measure(text, style), CAP_HEIGHT * size];
      const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
      labels.push({ text, size, x: left, y: y - height / 2, width, height, clip: clips.at(-1) });
    },
    raster() {},
    clip(box, drawInside) {
      clips.push(box);
      drawInside();
      clips.pop();
    },
  });
  return { result, labels, styles };
}

interface Picture {
  shown: Chart[];
  time: number;
}

export const drawn = ({ shown, time }: Picture, box = BOX) =>
  record((pen) => drawCharts(pen, box, shown, time));

export const uses = (picture: Picture, color: string | undefined): boolean =>
  drawn(picture).styles.some(({ fill, stroke }) => fill === color || stroke === color);

/** Letters may touch by this much, in pixels. */
const SLACK = 1;

/** How far two boxes share each axis. */
const shared = (a: Box, b: Box): [number, number] => [
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x),
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y),
];

/** The labels that overlap, are cut off or are too small, on a canvas of that size. */
export function misprints(picture: Picture, [width, height]: readonly [number, number]): string[] {
  const { labels } = drawn(picture, { x: 2, y: 2, width: width - 4, height: height - 4 });
  return labels.flatMap((label, index) => {
    const [across, down] = shared(label, label.clip ?? { x: 0, y: 0, width, height });
    return [
      ...(Math.max(label.width - across, label.height - down) > SLACK ? [`“${label.text}” is cut off`] : []),
      ...(label.size < 12 ? [`“${label.text}” is too small`] : []),
      ...labels
        .slice(0, index)
        .filter((other) => Math.min(...shared(label, other)) > SLACK)
        .map((other) => `“${label.text}” overlaps “${other.text}”`),
    ];
  });
}
