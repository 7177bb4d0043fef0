import type { JSX } from "preact";
import { Segments } from "../../shell/controls/segments.tsx";
import type { Settings } from "../../state/settings.ts";
import { update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Sweep } from "./job.ts";
import { plantings } from "./words.ts";

export function plantingOf({ planting }: Settings): Sweep["planting"] {
  return planting === "ambiguous" ? planting : "random";
}

export function Controls({ settings }: ControlsProps<Sweep>): JSX.Element {
  return (
    <span class="field">
      Planting
      <Segments
        label="Planting"
        options={plantings}
        chosen={plantingOf(settings)}
        choose={(planting) => update({ planting })}
      />
    </span>
  );
}
