import type { JSX } from "preact";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { lastStep, reset, step } from "../../state/player.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import type { Collisions } from "./job.ts";
import { buttons } from "./words.ts";

export function Controls({ data, settings }: ControlsProps<Collisions>): JSX.Element {
  const isAtEnd = data && currentStep.value >= lastStep.value;
  return (
    <>
      <VertexField name="u" label={buttons.u} shown={data?.u.name} />
      <VertexField name="v" label={buttons.v} shown={data?.v.name} />
      {!settings.embed && (
        <button type="button" class="offer" onClick={isAtEnd ? reset : step}>
          {isAtEnd ? buttons.again : buttons.more}
        </button>
      )}
    </>
  );
}
