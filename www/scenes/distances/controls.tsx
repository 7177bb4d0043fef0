import type { JSX } from "preact";
import { seek, time } from "../../state/player.ts";
import { update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Distances } from "./job.ts";
import { STEP } from "./steps.ts";
import { ANOTHER_PAIR } from "./words.ts";

/** The pair on show is the last two vertices that were picked. */
export function pick({ pair }: Distances, vertex: number): void {
  if (!pair || vertex === pair.v.vertex) return;
  update({ u: pair.v.vertex, v: vertex });
  if (time.peek() < STEP.distance) seek(STEP.distance);
}

export function Controls({ data, settings }: ControlsProps<Distances>): JSX.Element | null {
  if (settings.deep) return null;
  const pickNext = (): void => {
    if (!data?.pair) return;
    const { vertices, pair } = data;
    pick(data, vertices[(vertices.indexOf(pair.v.vertex) + 1) % vertices.length] ?? 0);
  };
  return (
    <button type="button" class="offer" disabled={!data} onClick={pickNext}>
      {ANOTHER_PAIR}
    </button>
  );
}
