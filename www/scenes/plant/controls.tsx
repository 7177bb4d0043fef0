import type { JSX } from "preact";
import { reset, step } from "../../state/player.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import type { Planting } from "./job.ts";
import { again, steps } from "./words.ts";

/** Names the next step, for a visitor who would not try the clock's buttons. */
export function Controls({ data, settings }: ControlsProps<Planting>): JSX.Element | null {
  if (!data || settings.embed) return null;
  const next = steps[currentStep.value + 1];
  return (
    <button type="button" class="offer" onClick={next ? step : reset}>
      {next ?? again}
    </button>
  );
}
