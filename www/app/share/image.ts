/** The picture at this moment, under its headline, in the shape of a wide slide. */

import { drawCharts } from "../../draw/charts.ts";
import { projected } from "../../draw/ink.ts";
import { inset } from "../../draw/layout.ts";
import { rectangle } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { toSvg } from "../../draw/svg-pen.ts";
import { paragraph } from "../../draw/type.ts";
import { creditWords } from "../../scenes/shared/credit.ts";
import { sentences } from "../../support/format.ts";
import { time } from "../state/player.ts";
import { theme } from "../state/screen.ts";
import { settings } from "../state/store.ts";
import { canvasPen, enlargedUrl } from "../view/canvas-pen.ts";
import { presentation, shownCharts } from "../view/current.ts";

const SLIDE = { x: 0, y: 0, width: 896, height: 504 };
const PNG_DENSITY = 3;

function draw(pen: Pen): void {
  const shown = presentation.value;
  if (!shown) throw new Error("there is no picture to save yet");
  rectangle(pen, SLIDE, { fill: pen.ink.paper });
  let body = paragraph(pen, inset(SLIDE, 18, 24), shown.headline, { size: 19, isBold: true });
  // A file has no tag to open, so it carries the whole credit.
  const { tag, clause, detail } = creditWords(shown);
  body = paragraph(pen, body, sentences(`${tag}.`, clause, detail), {
    color: pen.ink.muted,
  });
  if (shown.check && shown.check.verdict !== "recovered") {
    body = paragraph(pen, body, shown.check.reason, {
      color: pen.ink.alert,
    });
  }
  if (shown.board) body = paragraph(pen, body, shown.caption, { isBold: true });
  drawCharts(pen, inset(body, 12, 0, 0), shownCharts.value, time.value, true);
}

const named = (extension: string): string => `planted-coloring-${settings.value.scene}.${extension}`;

export function toSvgFile(): File {
  return new File([toSvg(projected[theme.value], SLIDE, draw, enlargedUrl)], named("svg"), {
    type: "image/svg+xml",
  });
}

export async function toPngFile(): Promise<File> {
  const canvas = document.createElement("canvas");
  draw(canvasPen(canvas, projected[theme.value], SLIDE, PNG_DENSITY));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("this browser could not encode the picture");
  return new File([blob], named("png"), { type: blob.type });
}
