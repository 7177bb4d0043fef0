/** A picture of each scene, so that no change of its looks goes unseen. */
import UPNG from "upng-js";
import { expect, test } from "vitest";
import { drawCharts } from "../../www/draw/charts.ts";
import type { Raster } from "../../www/draw/pen.ts";
import { toSvg } from "../../www/draw/svg-pen.ts";
import { scenes } from "../../www/scenes/index.ts";
import { peacock } from "../../www/scenes/picture/peacock.ts";
import { Sheet } from "../../www/scenes/picture/sheet.ts";
import { SIZES } from "../../www/scenes/picture/tones.ts";
import { BOX, ink } from "./support/drawing.ts";
import { visit } from "./support/visit.ts";

const MOST_MARKS = 30;
const RASTER_WIDTH = 64;

/** An even sample of a crowd. */
function thinned<T>(marks: T[]): T[] {
  const stride = Math.ceil(marks.length / MOST_MARKS);
  return marks.filter((_, index) => index % stride === 0);
}

function thumbnail(image: Raster): string {
  const pixels = new Uint32Array(image.data.buffer);
  const stride = Math.ceil(image.width / RASTER_WIDTH);
  const [width, height] = [Math.floor(image.width / stride), Math.floor(image.height / stride)];
  const kept = Uint32Array.from(
    { length: width * height },
    (_, at) => pixels[stride * (Math.floor(at / width) * image.width + (at % width))] ?? 0,
  );
  return `data:image/png;base64,${Buffer.from(UPNG.encode([kept.buffer], width, height, 0)).toString("base64")}`;
}

function condensed(svg: string): string {
  const rounded = (path: string): string =>
    path.replace(/\d+\.\d+/g, (number) => String(+Number(number).toFixed(1)));
  return svg
    .replace(/(?<= d=")[^"]+/g, (path) => rounded(thinned(path.split(/(?=M)/)).join("")))
    .replace(/(<path .*\n){60,}/g, (run) => thinned(run.split(/(?<=\n)/)).join(""));
}

const LINKS: Record<string, string> = {
  playground: "scene=playground",
  limits: "scene=limits&size=150&solver=fast",
  picture: "beat=picture&pictureSize=small",
  plant: "beat=planting",
  walk: "beat=swing",
  meet: "beat=different",
  collide: "beat=luck",
  tree: "beat=needed",
  expander: "beat=color",
  filter: "beat=longer",
  distances: "beat=threshold",
  representatives: "beat=representatives",
  recover: "beat=query",
  opponent: "beat=verdict",
  theorem: "beat=measure",
  scale: "beat=scale",
};

/** The upper half of the picture, in place of what a brush has scratched. */
function halfSheet(): Sheet {
  const [sheet, tones] = [new Sheet(SIZES.small), peacock(SIZES.small)];
  for (const [pixel, tone] of tones.subarray(0, tones.length / 2).entries()) sheet.paint(pixel, tone);
  return sheet;
}

test.each(Object.keys(scenes))("%s looks as it did", async (scene) => {
  const view = scene === "picture" ? { detail: { sheet: halfSheet() } } : {};
  const { charts, time, settings } = await visit(LINKS[scene] ?? "", view);
  expect(settings.scene).toBe(scene);
  const svg = toSvg(ink, BOX, (pen) => drawCharts(pen, BOX, charts, time, true), thumbnail);
  await expect(condensed(svg)).toMatchFileSnapshot(`figures/${scene}.svg`);
});
