import type { JSX } from "preact";
import { Segments } from "../../shell/controls/segments.tsx";
import { Slider } from "../../shell/controls/slider.tsx";
import { playBetween } from "../../state/player.ts";
import type { Settings } from "../../state/settings.ts";
import { update } from "../../state/store.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import type { Proof } from "./job.ts";
import { labels, plantings, steps } from "./words.ts";

/** Older links choose with `planting`, which follows into other scenes, and knew only two of its values here. */
export function plantingOf({ classes, planting }: Settings): Proof["planting"] {
  return classes ?? (planting === "ambiguous" ? planting : "random");
}

export const degreeOf = ({ hostDegree = 240 }: Settings): number => hostDegree;

function Steps(): JSX.Element {
  return (
    <div class="proof-steps">
      <Segments<string>
        label={labels.steps}
        options={Object.fromEntries([...steps.entries()].slice(1))}
        chosen={String(Math.max(1, currentStep.value))}
        choose={(step) => playBetween(Number(step) - 1, Number(step))}
      />
    </div>
  );
}

export function Controls({ settings }: ControlsProps<unknown>): JSX.Element {
  return (
    <>
      {!settings.deep && <Steps />}
      <span class="field">
        {labels.classes}
        <Segments
          label={labels.classes}
          options={plantings}
          chosen={plantingOf(settings)}
          choose={(classes) => update({ classes })}
        />
      </span>
      {!settings.deep && (
        <Slider
          name="hostDegree"
          label={labels.degree}
          min={24}
          max={360}
          step={24}
          value={degreeOf(settings)}
        />
      )}
    </>
  );
}
