import type { JSX } from "preact";
import { Segments } from "../../shell/controls/segments.tsx";
import { Slider } from "../../shell/controls/slider.tsx";
import { playBetween } from "../../state/player.ts";
import type { Settings } from "../../state/settings.ts";
import { update } from "../../state/store.ts";
import { nearestStep } from "../on-show.ts";
import type { ControlsProps } from "../scene.ts";
import type { Proof } from "./job.ts";
import { claimLabels, labels, onwards, plantings, steps } from "./words.ts";

/** Older links choose with `planting`, which follows into other scenes, and knew only two of its values here. */
export function plantingOf({ classes, planting }: Settings): Proof["planting"] {
  return classes ?? (planting === "ambiguous" ? planting : "random");
}

export const degreeOf = ({ hostDegree = 240 }: Settings): number => hostDegree;

/** The statement is on show, in place of the proof. */
export const isClaim = ({ claim, deep }: Settings): boolean => claim === true && !deep;

/** 0 for the statement, or else the step of the proof. */
export const stepOnShow = (settings: Settings): number =>
  isClaim(settings) ? 0 : Math.max(1, nearestStep.value);

function showStep(step: number): void {
  update({ claim: step === 0 || undefined });
  if (step > 0) playBetween(step - 1, step);
}

function Steps({ step }: { step: number }): JSX.Element {
  return (
    <div class="proof-steps">
      <Segments<string>
        label={labels.steps}
        options={{ ...Object.fromEntries(steps.entries()), 0: claimLabels.chart }}
        chosen={String(step)}
        choose={(chosen) => showStep(Number(chosen))}
      />
    </div>
  );
}

function Classes({ settings }: { settings: Settings }): JSX.Element {
  return (
    <span class="field">
      {labels.classes}
      <Segments
        label={labels.classes}
        options={plantings}
        chosen={plantingOf(settings)}
        choose={(classes) => update({ classes })}
      />
    </span>
  );
}

export function Controls({ settings }: ControlsProps<unknown>): JSX.Element {
  if (settings.deep) return <Classes settings={settings} />;
  const step = stepOnShow(settings);
  const next = (step + 1) % steps.length;
  return (
    <>
      <Steps step={step} />
      {step > 0 && <Classes settings={settings} />}
      {step > 0 && (
        <Slider
          name="hostDegree"
          label={labels.degree}
          min={24}
          max={360}
          step={24}
          value={degreeOf(settings)}
        />
      )}
      {!settings.embed && (
        <button type="button" class={next > 0 ? "offer" : undefined} onClick={() => showStep(next)}>
          {onwards[step]}
        </button>
      )}
    </>
  );
}
