import type { Ink } from "./ink.ts";
import type { Box } from "./layout.ts";

export type Path = Pick<CanvasPath, "moveTo" | "lineTo" | "arc" | "rect" | "closePath">;

export interface Style {
  fill?: string | undefined;
  stroke?: string | undefined;
  width?: number;
  dash?: number[] | undefined;
  alpha?: number;
}

/** Text is centered vertically on its point. */
export interface TextStyle {
  size?: number;
  isBold?: boolean;
  color?: string;
  align?: "left" | "center" | "right";
  alpha?: number;
  /** Clears a margin around the letters, for text on top of marks. */
  hasHalo?: boolean;
}

/** Rows of pixels, each as red, green, blue and opacity. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** What views draw with. One pen paints a canvas and another writes SVG, so both show the same picture. */
export interface Pen {
  readonly ink: Ink;
  shape(trace: (path: Path) => void, style: Style): void;
  text(text: string, x: number, y: number, style?: TextStyle): void;
  /** Stretches the pixels over `box`. They stay sharp where they are enlarged. */
  raster(image: Raster, box: Box): void;
  clip(box: Box, draw: () => void): void;
}
