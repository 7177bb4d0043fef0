import type { Check, OracleParameters } from "planted-coloring";
import type { ComponentChildren, FunctionComponent } from "preact";
import type { Box, Point } from "../draw/layout.ts";
import type { Pen } from "../draw/pen.ts";
import type { Timeline } from "../state/player.ts";
import type { Remedy } from "../state/remedies.ts";
import type { Patch, Settings } from "../state/settings.ts";
import type { Query } from "./recover/job.ts";

/** What a click at some point of the picture would do. */
export interface Hit {
  patch: Patch;
  label?: string;
  /** It follows the pointer while that is down. */
  isDrag?: boolean;
}

export type Pointer = (at: Point) => Hit | undefined;

/** A scene's results, in words and as a picture. */
export interface Presentation {
  /** The finding, in one line. */
  headline: string;
  /** Two or three sentences with this run's numbers. */
  caption: string;
  /** The picture, for those who cannot see it. */
  description: string;
  /** Where the run differs from what was asked for. */
  notes?: string[];
  /** A change worth trying next. */
  offer?: Remedy | undefined;
  check?: Check | undefined;
  parameters?: OracleParameters;
  timeline?: Timeline;
  /** A picture that `isStill` goes into a file, where nobody can click it. */
  draw(pen: Pen, box: Box, time: number, isStill?: boolean): Pointer | undefined;
}

export interface ControlsProps<Data> {
  /** Missing while the engine works. */
  data: Data | undefined;
  settings: Settings;
  query: Query | undefined;
}

export interface Scene<Data> {
  /** In the row of steps. */
  label: string;
  title: string;
  /** The idea, for a reader who knows only what a graph is. */
  lead: string;
  /** Replaces a lead that would be untrue of the user's own graph. */
  leadForFile?: string;
  /** Typeset, from a `.tex` file. */
  formula: string;
  /** What the symbols of the scene's formula mean. */
  legend: ComponentChildren;
  /** The selected vertices on which the results depend. */
  selection?: ("u" | "v")[];
  present(data: Data, settings: Settings, query: Query | undefined): Presentation;
  Controls?: FunctionComponent<ControlsProps<Data>>;
}
