/** The saved SVG of a figure, made small and the same on every machine. */
import type { Page } from "playwright-core";
import UPNG from "upng-js";
import { save } from "./visit.ts";

const MOST_MARKS = 60;
const RASTER_WIDTH = 96;
/** About that of Inter, in ems. */
const LETTER_WIDTH = 0.52;

/** An even sample of a crowd. */
function thinned<T>(marks: T[]): T[] {
  const stride = Math.ceil(marks.length / MOST_MARKS);
  return marks.filter((_, index) => index % stride === 0);
}

/** A thumbnail, by an encoder that is not the browser's. */
function shrunk(base64: string): string {
  const image = UPNG.decode(Uint8Array.from(Buffer.from(base64, "base64")).buffer);
  const pixels = new Uint32Array(UPNG.toRGBA8(image)[0] ?? new ArrayBuffer(0));
  const stride = Math.ceil(image.width / RASTER_WIDTH);
  const [width, height] = [Math.floor(image.width / stride), Math.floor(image.height / stride)];
  const kept = Uint32Array.from(
    { length: width * height },
    (_, at) => pixels[stride * (Math.floor(at / width) * image.width + (at % width))] ?? 0,
  );
  return Buffer.from(UPNG.encode([kept.buffer], width, height, 0)).toString("base64");
}

function condensed(svg: string): string {
  const lines = svg
    .replace(/(?<=base64,)[^"]+/g, shrunk)
    .replace(/(?<= d=")[^"]+/g, (path) =>
      thinned(path.split(/(?=M)/))
        .join("")
        .replace(/\d+\.\d+/g, (number) => String(Number(Number(number).toFixed(1)))),
    )
    .split(/(?<=>)(?=<[^/])/);
  const runs: string[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (line.startsWith("<path") && line.endsWith("/>") && run?.[0]?.startsWith("<path")) run.push(line);
    else runs.push([line]);
  }
  return `${runs.flatMap((run) => (run.length > 2 * MOST_MARKS ? thinned(run) : run)).join("\n")}\n`;
}

export async function snapshotOf(page: Page): Promise<string> {
  // Widths of text depend on the system's fonts and hinting, so every letter gets the same.
  const restore = await page.evaluateHandle((ems) => {
    const pen = CanvasRenderingContext2D.prototype;
    const { measureText } = pen;
    pen.measureText = function (text) {
      if (this.canvas.isConnected) return measureText.call(this, text);
      return { width: ems * text.length * Number(/([\d.]+)px/.exec(this.font)?.[1]) } as TextMetrics;
    };
    return () => Object.assign(pen, { measureText });
  }, LETTER_WIDTH);
  const { bytes } = await save(page, "Picture as SVG");
  await restore.evaluate((undo) => void undo());
  return condensed(bytes.toString());
}
