import { range } from "d3-array";
import type { JSX } from "preact";
import { playBetween, seek, time } from "../../state/player.ts";
import { settings as store, update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Distances } from "./job.ts";
import { STEP } from "./steps.ts";
import { ANOTHER_PAIR } from "./words.ts";

/** The pair on show is the last two vertices that were picked. */
export function pick({ pair }: Distances, vertex: number): void {
  if (!pair || vertex === pair.v.vertex) return;
  update({ u: pair.v.vertex, v: vertex });
  if (time.peek() >= STEP.all) return;
  // A click must not keep a visitor from the map. A lecturer gets there by the clicker.
  if (store.peek().embed) seek(Math.max(time.peek(), STEP.distance));
  else playBetween(Math.max(time.peek(), STEP.meetings), STEP.all);
}

export function Controls({ data, settings }: ControlsProps<Distances>): JSX.Element | null {
  if (settings.deep) return null;
  const pickNext = (): void => {
    if (!data?.pair) return;
    // Pairs of the same color and of different ones take turns.
    const { vertices, colors, pair } = data;
    const wantsSame = pair.u.color !== pair.v.color;
    const after = vertices.indexOf(pair.v.vertex) + 1;
    const others = range(vertices.length - 1).map((turn) => (after + turn) % vertices.length);
    const next = others.find((index) => (colors[index] === pair.v.color) === wantsSame) ?? after;
    pick(data, vertices[next] ?? 0);
  };
  return (
    <button type="button" class="offer" disabled={!data} onClick={pickNext}>
      {ANOTHER_PAIR}
    </button>
  );
}
