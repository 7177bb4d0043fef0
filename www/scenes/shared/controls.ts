/** A scene's buttons and sliders, as data. */
import type { Pointed } from "../../draw/charts.ts";
import type { Key, Patch } from "../../model/fields.ts";
import type { Move } from "../../model/moves.ts";

export interface Button {
  kind: "button";
  label: string;
  /** Without one the button is disabled. */
  move: Move | undefined;
  /** It stands out as the thing to try. */
  isOffer?: boolean;
}

/** A few joined buttons, of which one is pressed. */
export interface Segments {
  kind: "segments";
  label: string;
  isLabelShown?: boolean;
  options: { label: string; isChosen: boolean; move: Move }[];
}

export interface Slider {
  kind: "slider";
  label: string;
  /** In rising order. */
  stops: { value: number; patch: Patch }[];
  /** It need not be one of the stops. */
  value: number;
  text: string;
  isMain?: boolean;
}

/** Selects a vertex by its id, or in a file by its name. `shown` is the one in the picture. */
export interface VertexBox {
  kind: "vertex";
  label: string;
  key: "u" | "v";
  shown: string | undefined;
}

export interface Toggle {
  kind: "toggle";
  label: string;
  key: "reveal";
}

/** The keyboard's way through the marks of a chart. It points at one after another, and Enter clicks that one. */
export interface Cursor {
  kind: "cursor";
  label: string;
  count: number;
  /** What a screen reader says of a mark, and what a click on it does. */
  at(index: number): { reading: string; pointed?: Pointed; move: Move | undefined };
}

export type Control = Button | Segments | Slider | VertexBox | Toggle | Cursor;

export function button(label: string, move: Move | undefined, isOffer = false): Button {
  return { kind: "button", label, move, isOffer };
}

export function slider(label: string, key: Key, values: number[], value: number, text: string): Slider {
  return {
    kind: "slider",
    label,
    stops: values.map((each) => ({ value: each, patch: { [key]: each } })),
    value,
    text,
  };
}

/** One button for each value of a setting. */
export function choice<K extends Key>(
  label: string,
  key: K,
  labels: Partial<Record<Patch[K] & string, string>>,
  chosen: Patch[K],
  along: Patch = {},
): Segments {
  const options = Object.entries(labels as Record<string, string>).map(([value, text]) => ({
    label: text,
    isChosen: value === chosen,
    move: { patch: { ...along, [key]: value } },
  }));
  return { kind: "segments", label, options };
}

export const methodChoice = (method: Patch["method"]): Segments =>
  choice("Method", "method", { paper: "Paper", fast: "Fast (ours)" }, method, { threshold: undefined });
