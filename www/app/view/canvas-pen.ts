import type { Ink } from "../../draw/ink.ts";
import type { Pen, Raster } from "../../draw/pen.ts";
import { font } from "../../draw/type.ts";

const scratch = document.createElement("canvas");

/** Slide tools blur what they enlarge, so rasters are enlarged before they go into an SVG. */
const RASTER_SIDE = 960;

/** A canvas that holds `image` until the next call. */
function onCanvas({ data, width, height }: Raster): HTMLCanvasElement {
  if (scratch.width !== width || scratch.height !== height) [scratch.width, scratch.height] = [width, height];
  scratch.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  return scratch;
}

export function enlargedUrl(image: Raster): string {
  const canvas = document.createElement("canvas");
  const factor = Math.ceil(RASTER_SIDE / image.width);
  [canvas.width, canvas.height] = [factor * image.width, factor * image.height];
  const context = canvas.getContext("2d");
  if (context) context.imageSmoothingEnabled = false;
  context?.drawImage(onCanvas(image), 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}

/** Sizes and clears `canvas`, with `density` of its pixels to each unit that is drawn. */
export function canvasPen(
  canvas: HTMLCanvasElement,
  ink: Ink,
  size: { width: number; height: number },
  density: number,
): Pen {
  const [width, height] = [Math.round(size.width * density), Math.round(size.height * density)];
  if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser gives the page no canvas to draw on");
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.scale(density, density);
  context.lineJoin = "round";
  context.textBaseline = "middle";

  const outline = (color: string, lineWidth: number, dash: number[] = []): void => {
    context.strokeStyle = color;
    context.lineWidth = lineWidth;
    context.setLineDash(dash);
  };
  return {
    ink,
    shape(trace, { fill, stroke, width = 1, dash, alpha = 1 }) {
      if (alpha <= 0) return;
      context.globalAlpha = alpha;
      context.beginPath();
      trace(context);
      if (fill) {
        context.fillStyle = fill;
        context.fill();
      }
      if (stroke) {
        outline(stroke, width, dash);
        context.stroke();
      }
    },
    text(text, x, y, style = {}) {
      context.globalAlpha = style.alpha ?? 1;
      context.font = font(style);
      context.textAlign = style.align ?? "left";
      if (style.hasHalo) {
        outline(ink.paper, 4);
        context.strokeText(text, x, y);
      }
      context.fillStyle = style.color ?? ink.text;
      context.fillText(text, x, y);
    },
    raster(image, box) {
      context.globalAlpha = 1;
      context.imageSmoothingEnabled = box.width * density < 1.5 * image.width;
      context.drawImage(onCanvas(image), box.x, box.y, box.width, box.height);
    },
    clip(box, draw) {
      context.save();
      context.beginPath();
      context.rect(box.x, box.y, box.width, box.height);
      context.clip();
      draw();
      context.restore();
    },
  };
}
