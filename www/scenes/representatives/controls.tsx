import type { JSX } from "preact";
import { Slider } from "../../shell/controls/slider.tsx";
import type { ControlsProps } from "../scene.ts";
import { LARGEST_THRESHOLD } from "./gap.ts";
import type { Build } from "./job.ts";
import { sortingAt } from "./sorting.ts";
import { SLIDER } from "./words.ts";

/** Where the slider rests before it is moved. For `fast`, which has no threshold, that is the middle of the gap. */
const AT_REST = { paper: 1 / 3, fast: 1 };

export function Controls({ data, settings: { method, threshold } }: ControlsProps<Build>): JSX.Element {
  const shown = data ? sortingAt(data, threshold).threshold : threshold;
  return (
    <Slider
      name="threshold"
      label={SLIDER[method]}
      min={0}
      max={LARGEST_THRESHOLD}
      step={0.05}
      value={shown ?? AT_REST[method]}
    />
  );
}
