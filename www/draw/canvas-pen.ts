import type { Ink } from "./ink.ts";
import type { Pen } from "./pen.ts";
import { font } from "./type.ts";

const scratch = document.createElement("canvas");

/** A canvas that holds `image` until the next call. */
export function onCanvas(image: ImageData | HTMLCanvasElement): HTMLCanvasElement {
  if (image instanceof HTMLCanvasElement) return image;
  [scratch.width, scratch.height] = [image.width, image.height];
  scratch.getContext("2d")?.putImageData(image, 0, 0);
  return scratch;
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
