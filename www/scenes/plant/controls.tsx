import type { JSX } from "preact";
import { playBetween, reset } from "../../state/player.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import type { Planting } from "./job.ts";
import { again, steps } from "./words.ts";

/** Names the next step, for a visitor who would not try the clock's buttons. */
export function Controls({ data, settings }: ControlsProps<Planting>): JSX.Element | null {
  if (!data || settings.embed) return null;
  const step = currentStep.value;
  const next = steps[step + 1];
  return (
    <button type="button" class="offer" onClick={next ? () => playBetween(step, step + 1) : reset}>
      {next ?? again}
    </button>
  );
}
