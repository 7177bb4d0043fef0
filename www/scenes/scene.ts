/** What every scene gives the page. */
import type { ReadonlySignal } from "@preact/signals";
import type { Check, OracleParameters } from "planted-coloring";
import type { FunctionComponent } from "preact";
import type { Chart } from "../draw/charts.ts";
import type { GraphFile, Question } from "../engine/protocol.ts";
import type { Timeline } from "../state/player.ts";
import type { PresetName } from "../state/presets.ts";
import type { Remedy } from "../state/remedies.ts";
import type { Patch, Settings } from "../state/settings.ts";
import type { Credit } from "./credit.ts";

/**
 * A paragraph, or a formula from a `.tex` file. In prose, `*probe*` marks a word where it is explained, and
 * `$n$` is a symbol. The words are our own: nothing that a user typed belongs here.
 */
export type Passage = string | { formula: string; legend?: string };

/** The words beside the figure, for a reader who knows only what a graph is and what earlier scenes said. */
export interface Story {
  title: string;
  lead: Passage[];
  /** Takes the place of the lead under "Go deeper", which is the setting `deep`. */
  deeper?: Passage[];
  /** What each preset does to this scene. One that is left out gives its general hint. */
  lookFor?: Partial<Record<PresetName, string>>;
}

/** A scene's results, in words and as a picture. */
export interface Presentation {
  /** What to see, in one line. */
  headline: string;
  credit: Credit;
  /** What makes the graph easier than the model. The credit carries it. */
  caveat?: string | undefined;
  /** One or two sentences with this run's numbers. */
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
  /** The easiest first. A wide page shows them side by side, and a slide or a phone one at a time. */
  charts: Chart[];
}

export interface ControlsProps<Data> {
  /** Missing while the engine works. */
  data: Data | undefined;
  settings: Settings;
}

export interface Scene<Data, Asked extends Question = Question> {
  /** In the row of steps. */
  label: string;
  /** Settings that make no difference here, and whose controls are therefore left out. */
  ignores?: ("graph" | "method")[];
  /** What takes the place of the standard graph when the visitor turns here. A size chosen here then stays here. */
  opening?: Patch;
  story(settings: Settings, data: Data | undefined): Story;
  /** What the job is asked, besides or in place of the current graph and oracle. */
  ask?(settings: Settings): Partial<Asked>;
  /** Requests with one key are one picture: it stays up, and keeps its time, while the next result is computed. */
  pictureKey?(settings: Settings): string;
  /** The file that the request names, if that is not the user's graph. */
  attachment?(): GraphFile | undefined;
  /** Runs for as long as `data` is on show, and returns the function that ends it. */
  accompany?(data: Data): () => void;
  /** Whether the scene waits for requests of its own. */
  isBusy?: ReadonlySignal<boolean>;
  present(data: Data, settings: Settings): Presentation;
  Controls?: FunctionComponent<ControlsProps<Data>>;
}
