import { pathRound } from "d3-path";
import type { Ink } from "./ink.ts";
import type { Pen, Raster } from "./pen.ts";
import { FONT_FAMILY, TEXT_SIZE } from "./type.ts";

type Attributes = Record<string, string | number | undefined>;

const ANCHORS = { left: "start", center: "middle", right: "end" };
/** Control characters and lone surrogates, which a name from a file may hold and XML may not. */
const NOT_IN_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

const escaped = (text: string): string =>
  text.replace(NOT_IN_XML, "\uFFFD").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? +value.toFixed(2) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}`;
}

/** The SVG document of what `draw` draws. It keeps to features that slide tools understand. */
export function toSvg(
  ink: Ink,
  { width, height }: { width: number; height: number },
  draw: (pen: Pen) => void,
  urlOf: (image: Raster) => string,
): string {
  const parts: string[] = [];
  const element = (name: string, attributes: Attributes, text?: string): void => {
    parts.push(opening(name, attributes) + (text === undefined ? "/>" : `>${escaped(text)}</${name}>`));
  };
  let clips = 0;
  draw({
    ink,
    shape(trace, { fill = "none", stroke, width = 1, dash, alpha = 1 }) {
      const path = pathRound(2);
      trace(path);
      if (alpha <= 0 || !path.toString()) return;
      const outline = stroke && { stroke, "stroke-width": width, "stroke-dasharray": dash?.join(" ") };
      element("path", { d: path.toString(), fill, ...outline, opacity: alpha < 1 ? alpha : undefined });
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
      for (const layer of layers) element("text", { ...common, ...layer }, text);
    },
    raster: (image, box) =>
      element("image", { ...box, preserveAspectRatio: "none", "xlink:href": urlOf(image) }),
    clip(box, drawInside) {
      const id = `clip${clips++}`;
      parts.push(
        `<clipPath id="${id}">${opening("rect", { ...box })}/></clipPath><g clip-path="url(#${id})">`,
      );
      drawInside();
      parts.push("</g>");
    },
  });
  const root = opening("svg", {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT_FAMILY,
    "stroke-linejoin": "round",
  });
  return `${root}>\n${parts.join("\n")}\n</svg>\n`;
}
