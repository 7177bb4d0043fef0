import type { JSX } from "preact";
import { stepAt } from "../draw/motion.ts";
import { isPlaying, lastStep, pause, play, reset, seek, step, time, timeline } from "../state/player.ts";
import { IconButton } from "./controls/icon.tsx";

function Scrubber(): JSX.Element {
  const label = timeline.value?.labels[stepAt(time.value)] ?? "";
  const byKey = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowRight" && event.key !== "ArrowLeft") return;
    event.preventDefault();
    seek(Math.max(0, event.key === "ArrowRight" ? Math.floor(time.value) + 1 : Math.ceil(time.value) - 1));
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
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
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
        onClick={isPlaying.value ? pause : play}
      />
      <IconButton name="step" label="Step" onClick={step} />
      <IconButton name="reset" label="Reset" onClick={reset} />
      <Scrubber />
    </div>
  );
}
