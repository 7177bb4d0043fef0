import type { JSX } from "preact";
import { Slider } from "../../shell/controls/slider.tsx";
import { update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Filtering } from "./job.ts";
import { controls } from "./words.ts";

const LONGEST = 10;

export function Controls({ settings: { t, degree, deep, embed } }: ControlsProps<Filtering>): JSX.Element {
  return (
    <>
      <Slider name="t" label={deep ? controls.t : controls.steps} min={1} max={LONGEST} value={t} />
      {deep && <Slider name="degree" label={controls.degree} min={0} max={3} value={degree} />}
      {!deep && !embed && (
        <button type="button" class="offer" disabled={t === LONGEST} onClick={() => update({ t: t + 1 })}>
          {controls.more}
        </button>
      )}
    </>
  );
}
