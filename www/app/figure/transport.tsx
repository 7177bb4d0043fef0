import type { JSX } from "preact";
import { clamp, stepAt } from "../../draw/motion.ts";
import { type Move, seek } from "../../model/moves.ts";
import { IconButton } from "../controls/icon.tsx";
import { isPlaying, lastStep, time, timeline, transport } from "../state/player.ts";
import { go } from "../state/store.ts";

/** Back is for the page's turns and settings, and not for every touch of the clock. */
const move = (to: Move, pace?: number, isGesture?: boolean): void =>
  go(to, { isMinor: true, isGesture, pace });

function Scrubber(): JSX.Element {
  const label = timeline.value?.labels[stepAt(time.value)] ?? "";
  const byKey = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowRight" && event.key !== "ArrowLeft") return;
    event.preventDefault();
    const to = event.key === "ArrowRight" ? Math.floor(time.value) + 1 : Math.ceil(time.value) - 1;
    move(seek(clamp(to, 0, lastStep.value)));
  };
  return (
    <>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={label}
        min={0}
        max={lastStep.value}
        step="any"
        value={time.value}
        onKeyDown={byKey}
        onInput={(event) => move(seek(Number(event.currentTarget.valueAsNumber.toFixed(2))), undefined, true)}
      />
      <span class="moment">{label}</span>
    </>
  );
}

export function Transport(): JSX.Element | null {
  if (lastStep.value === 0 || timeline.value?.hasOwnControls) return null;
  return (
    <div class="transport">
      <IconButton
        name={isPlaying.value ? "pause" : "play"}
        label={isPlaying.value ? "Pause" : "Play"}
        onClick={() => (isPlaying.value ? move(transport.pause()) : move(transport.play(), 1))}
      />
      <IconButton name="step" label="Step" onClick={() => move(transport.step())} />
      <IconButton name="reset" label="Reset" onClick={() => move(transport.reset())} />
      <Scrubber />
    </div>
  );
}
