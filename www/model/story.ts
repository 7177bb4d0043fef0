/** The beats of the story, as story.md has them. */
import { least } from "d3-array";
import written, { type WrittenBeat } from "../story.md";
import { type Patch, pick, type SceneName } from "./fields.ts";
import { readSettings, textOf } from "./reading.ts";

export interface Beat extends Omit<WrittenBeat, "figure"> {
  scene: SceneName;
  /** The state of the figure. */
  example: Patch;
}

export const beats: Beat[] = written.map(({ figure, ...beat }) => {
  const { patch, problems } = readSettings(new URLSearchParams(figure));
  const { scene, ...example } = patch;
  if (!scene || problems.length > 0)
    throw new Error(`the beat “${beat.id}” has no valid figure: ${problems}`);
  return { ...beat, scene, example };
});

/** How far the figure of `beat` is from `choices`. A setting that differs outweighs any number of steps. */
function distance({ example }: Beat, choices: Patch): number {
  const given = Object.entries(pick(example, (key) => choices[key] !== undefined));
  const differing = given.filter(([key, value]) => textOf(value) !== textOf(choices[key as keyof Patch]));
  return differing.length + Math.abs((choices.step ?? 0) - (example.until ?? 0)) / 1000;
}

/** The beat that `choices` name, or else the nearest of their scene. A slide takes the first, whatever its step. */
export function beatFor(choices: Patch): Beat | undefined {
  const { beat, scene, embed } = choices;
  const ofScene = beats.filter((each) => scene === undefined || each.scene === scene);
  const named = ofScene.find(({ id }) => id === beat);
  if (named || embed || scene === undefined) return named ?? ofScene[0];
  return least(ofScene, (each) => distance(each, choices));
}

/** The beat so many places after the one called `id`. */
export function beatAfter(id: string | undefined, places: number): Beat | undefined {
  const index = beats.findIndex((beat) => beat.id === id);
  return index < 0 ? undefined : beats[index + places];
}
