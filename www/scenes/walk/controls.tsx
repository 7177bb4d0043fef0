import type { JSX } from "preact";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { lastStep, playBetween } from "../../state/player.ts";
import type { ControlsProps } from "../scene.ts";
import { moveAtRandom } from "./by-hand.ts";
import type { Walks } from "./job.ts";
import { buttons } from "./words.ts";

export function Controls({ data, settings }: ControlsProps<Walks>): JSX.Element {
  return (
    <>
      <VertexField name="u" label={buttons.start} shown={data?.start.at.name} />
      <button type="button" onClick={() => data && moveAtRandom(data)}>
        {buttons.move}
      </button>
      {!settings.embed && (
        <button type="button" class="offer" onClick={() => playBetween(0, lastStep.value)}>
          {buttons.release}
        </button>
      )}
    </>
  );
}
