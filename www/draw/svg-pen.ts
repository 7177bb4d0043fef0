import { pathRound } from "d3-path";
import { onCanvas } from "./canvas-pen.ts";
import type { Ink } from "./ink.ts";
import type { Pen } from "./pen.ts";
import { FONT_FAMILY, TEXT_SIZE } from "./type.ts";

type Attributes = Record<string, string | number | undefined>;

const ANCHORS = { left: "start", center: "middle", right: "end" };
/** Slide tools blur what they enlarge, so rasters are enlarged here. */
const RASTER_SIDE = 960;
/** Control characters and lone surrogates, which a name from a file may hold and XML may not. */
const NOT_IN_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

function element(name: string, attributes: Attributes, parent?: Element): Element {
  const created = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      created.setAttribute(key, typeof value === "number" ? String(+value.toFixed(2)) : value);
  }
  return parent?.appendChild(created) ?? created;
}

function enlarged(image: ImageData | HTMLCanvasElement): string {
  const canvas = document.createElement("canvas");
  const factor = Math.ceil(RASTER_SIDE / image.width);
  [canvas.width, canvas.height] = [factor * image.width, factor * image.height];
  const context = canvas.getContext("2d");
  if (context) context.imageSmoothingEnabled = false;
  context?.drawImage(onCanvas(image), 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}

/** The SVG document of what `draw` draws. It keeps to features that slide tools understand. */
export function toSvg(
  ink: Ink,
  { width, height }: { width: number; height: number },
  draw: (pen: Pen) => void,
): string {
  const root = element("svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT_FAMILY,
    "stroke-linejoin": "round",
  });
  let parent = root;
  let clips = 0;
  draw({
    ink,
    shape(trace, { fill = "none", stroke, width = 1, dash, alpha = 1 }) {
      const path = pathRound(2);
      trace(path);
      if (alpha <= 0 || !path.toString()) return;
      const outline = stroke && { stroke, "stroke-width": width, "stroke-dasharray": dash?.join(" ") };
      element(
        "path",
        { d: path.toString(), fill, ...outline, opacity: alpha < 1 ? alpha : undefined },
        parent,
      );
    },
    text(
      text,
      x,
      y,
      { size = TEXT_SIZE, isBold, color = ink.text, align = "left", alpha = 1, hasHalo } = {},
    ) {
      if (alpha <= 0 || !text) return;
      const common = {
        x,
        y: y + 0.35 * size,
        "font-size": size,
        "font-weight": isBold ? 600 : 400,
        "text-anchor": ANCHORS[align],
        opacity: alpha,
      };
      const layers = [
        ...(hasHalo ? [{ fill: ink.paper, stroke: ink.paper, "stroke-width": 4 }] : []),
        { fill: color },
      ];
      for (const layer of layers)
        element("text", { ...common, ...layer }, parent).textContent = text.replace(NOT_IN_XML, "\uFFFD");
    },
    raster(image, box) {
      element("image", { ...box }, parent).setAttributeNS(
        "http://www.w3.org/1999/xlink",
        "xlink:href",
        enlarged(image),
      );
    },
    clip(box, drawInside) {
      const [outer, id] = [parent, `clip${clips++}`];
      element("rect", { ...box }, element("clipPath", { id }, outer));
      parent = element("g", { "clip-path": `url(#${id})` }, outer);
      drawInside();
      parent = outer;
    },
  });
  return new XMLSerializer().serializeToString(root);
}
