import type { JSX } from "preact";
import { seek, time } from "../../state/player.ts";
import { update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Distances } from "./job.ts";
import { STEP } from "./steps.ts";
import { ANOTHER_VERTEX } from "./words.ts";

/** The index of the vertex that is placed after the first two: the selected one, if that is among the rest. */
export function chosenIndex({ vertices }: Distances, selected: number | undefined): number {
  return Math.max(2, vertices.indexOf(selected ?? -1));
}

export function Controls({ data, settings }: ControlsProps<Distances>): JSX.Element | null {
  if (settings.deep) return null;
  const chooseNext = (): void => {
    if (!data) return;
    update({ u: data.vertices[chosenIndex(data, settings.u) + 1] ?? data.vertices[2] });
    if (time.peek() < STEP.chosen) seek(STEP.chosen);
  };
  return (
    <button type="button" disabled={!data?.colors} onClick={chooseNext}>
      {ANOTHER_VERTEX}
    </button>
  );
}
