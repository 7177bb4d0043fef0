/** What every scene gives the page. It is all plain data and pure functions, so it runs in Node too. */
import type { Check, OracleParameters } from "planted-coloring";
import type { Chart, Pointed } from "../../draw/charts.ts";
import type { Question, Request } from "../../engine/protocol.ts";
import type { Remedy } from "../../model/remedies.ts";
import type { Settings } from "../../model/settings.ts";
import type { Control } from "./controls.ts";
import type { Credit } from "./credit.ts";

export interface Timeline {
  /** What is seen at each whole step, from 0 to the last. */
  labels: string[];
  /** For all steps, or for each. */
  secondsPerStep: number | number[];
  /** Where autoplay stops, since the rest is computed only on demand. */
  restsAt?: number;
  /** The scene's own controls move the clock, in place of the usual ones. */
  hasOwnControls?: boolean;
  /** How far the results reach, while they are still coming in. */
  ready?: number | undefined;
}

/** What the playground shows around its charts. */
export interface Board {
  /** The steps of the algorithm. Each is on show at the step of the time that has its index, counted from 1. */
  stages: { title: string; text: string; source: string }[];
  score: { text: string; isGood: boolean };
  costs: { label: string; probes: number }[];
  costNote: string;
  /** The stage that went wrong, and the index of the chart that shows it. */
  trouble: { text: string; chart: number } | undefined;
}

/** A scene's results, in words and as a picture. */
export interface Presentation {
  /** What to see, in one line. */
  headline: string;
  credit: Credit;
  /** What makes the graph easier than the model. The credit carries it. */
  caveat?: string | undefined;
  /** The edges of the visitor's file that planting has deleted. The credit carries that too. */
  deletedFromFile?: number | undefined;
  /** One or two sentences with this run's numbers. */
  caption: string;
  /** The picture, for those who cannot see it. */
  description: string;
  /** Where the run differs from what was asked for. */
  notes?: string[];
  /** A change worth trying next. */
  offer?: Remedy | undefined;
  /** The run went wrong, so the page looks for a remedy. */
  isFailure?: boolean;
  check?: Check | undefined;
  parameters?: OracleParameters | undefined;
  timeline?: Timeline;
  /** The easiest first. A wide page shows them side by side, and a slide or a phone one at a time. */
  charts: Chart[];
  /** With a board, all charts are always on show. */
  board?: Board;
  /** The figure's numbers, as the rows of a CSV file. */
  table?: (string | number)[][];
}

/** What passes too quickly, or depends too much on the screen, to be a setting. */
export interface View<Detail = never> {
  /** A slide or a phone shows one chart at a time. */
  isOneAtATime?: boolean;
  isNarrow?: boolean;
  pointed?: Pointed | undefined;
  /** The answer to {@link Scene.askDetail}. */
  detail?: Detail | undefined;
}

export interface Scene<Data, Asked extends Question = Question, Detail = never> {
  /** A word or two. */
  label: string;
  /** What the job that has the scene's name is asked. Several questions are shared among workers. */
  ask(settings: Settings): Asked | Asked[];
  /** A second request, whose change does not start the first one over. */
  askDetail?(
    data: Data,
    settings: Settings,
    pointed: Pointed | undefined,
  ): (Request & Record<string, unknown>) | undefined;
  /** `step` is the time, rounded down to a quarter of a step, or to one of this many parts. */
  partsOfAStep?: number;
  present(data: Data, settings: Settings, step: number, view?: View<Detail>): Presentation;
  /** `data` is missing while the engine works. */
  controls?(
    data: Data | undefined,
    settings: Settings,
    step: number,
    view?: View<Detail>,
  ): (Control | false)[];
}
