import type { Pen } from "./pen.ts";

/** A pen whose shapes and texts have only `alpha` of their opacity. At 0 it draws nothing. */
export function faded(pen: Pen, alpha: number): Pen {
  return {
    ...pen,
    shape: (trace, style) => pen.shape(trace, { ...style, alpha: alpha * (style.alpha ?? 1) }),
    text(text, x, y, style) {
      const opacity = alpha * (style?.alpha ?? 1);
      if (opacity > 0) pen.text(text, x, y, { ...style, alpha: opacity });
    },
  };
}
