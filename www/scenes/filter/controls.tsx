import type { JSX } from "preact";
import { Slider } from "../../shell/controls/slider.tsx";
import type { ControlsProps } from "../scene.ts";
import type { Filtering } from "./job.ts";
import { sliders } from "./words.ts";

export function Controls({ settings: { t, degree, deep } }: ControlsProps<Filtering>): JSX.Element {
  return (
    <>
      <Slider name="t" label={sliders.t} min={1} max={10} value={t} />
      {deep && <Slider name="degree" label={sliders.degree} min={0} max={3} value={degree} />}
    </>
  );
}
