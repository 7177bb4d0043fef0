/** The colors of the pictures and of the page around them, which gets them as CSS properties. */
import type { Raster } from "./pen.ts";

const light = {
  page: "#f7f6f2",
  paper: "#ffffff",
  text: "#1c1d21",
  muted: "#5d616b",
  /** A vertex of unknown color. */
  neutral: "#a3a7b0",
  rule: "#e2e1dc",
  /** What a picture is about. No class has this color. */
  accent: "#6335d0",
  alert: "#c4202f",
  good: "#14733f",
  /** After Okabe and Ito, for color blindness. The first three are further apart in lightness than theirs. */
  classes: ["#174f8f", "#f0ad2b", "#119c7b", "#cc79a7", "#56b4e9", "#d55e00", "#b3a300", "#7a5230"],
};

export type Ink = typeof light;

const dark: Ink = {
  page: "#111317",
  paper: "#1a1d23",
  text: "#ecedf0",
  muted: "#a4a9b5",
  neutral: "#6b7180",
  rule: "#30343d",
  accent: "#b79cff",
  alert: "#ff7d85",
  good: "#63d297",
  classes: ["#3672cf", "#ffd470", "#27b893", "#de8fbb", "#9adcff", "#ee7733", "#ece45a", "#b98d63"],
};

export const inks = { light, dark };

/** A projector washes out pale greys. */
export const projected: typeof inks = {
  light: { ...light, muted: "#34373f", neutral: "#7b808c", rule: "#cdccc6" },
  dark: { ...dark, muted: "#d3d6dd", neutral: "#8b91a0", rule: "#454a56" },
};

/** Grey for a vertex without a class. Beyond the eighth class, hues are spread by the golden angle. */
export function classColor(ink: Ink, color: number | undefined): string {
  if (color === undefined) return ink.neutral;
  return ink.classes[color] ?? `hsl(${Math.round(color * 137.5) % 360}, 55%, 55%)`;
}

/** Paints a square image, whose `shade` gives each pixel one of the ink's colors and an opacity. */
export function paint(
  size: number,
  shade: (row: number, column: number) => [hex: string, alpha: number],
): Raster {
  const image = { width: size, height: size, data: new Uint8ClampedArray(4 * size * size) };
  const pixels = new DataView(image.data.buffer);
  for (let at = 0; at < size * size; at++) {
    const [hex, alpha] = shade(Math.floor(at / size), at % size);
    const opacity = Math.round(255 * Math.max(0, Math.min(1, alpha)));
    pixels.setUint32(4 * at, Number.parseInt(hex.slice(1), 16) * 256 + opacity);
  }
  return image;
}
