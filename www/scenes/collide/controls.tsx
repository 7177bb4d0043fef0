import type { JSX } from "preact";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { lastStep, playBetween, reset } from "../../state/player.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import type { Collisions } from "./job.ts";
import { lastEven } from "./verdict.ts";
import { buttons } from "./words.ts";

export function Controls({ data, settings }: ControlsProps<Collisions>): JSX.Element {
  const step = currentStep.value;
  const even = data ? lastEven(data) : 0;
  const [label, act] =
    !data || step < even
      ? [buttons.more, () => playBetween(step, step === 0 ? 1 : even)]
      : step < lastStep.value
        ? [buttons.lopsided, () => playBetween(step, step + 1)]
        : [buttons.again, reset];
  return (
    <>
      <VertexField name="u" label={buttons.u} shown={data?.u.name} />
      <VertexField name="v" label={buttons.v} shown={data?.v.name} />
      {!settings.embed && (
        <button type="button" class="offer" onClick={act}>
          {label}
        </button>
      )}
    </>
  );
}
