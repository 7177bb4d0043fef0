import type { JSX } from "preact";
import { Slider } from "../../shell/controls/slider.tsx";
import { advanceTo, lastStep } from "../../state/player.ts";
import { update } from "../../state/store.ts";
import { percent } from "../../support/format.ts";
import { nearestStep } from "../on-show.ts";
import type { ControlsProps } from "../scene.ts";
import { VertexSlider } from "../vertex-slider.tsx";
import type { Spread } from "./job.ts";
import { labels } from "./words.ts";

export function Controls({ data, settings: { rewired = 0, start = 0 } }: ControlsProps<Spread>): JSX.Element {
  const isMeeting = data !== undefined && nearestStep.value === lastStep.value;
  return (
    <>
      <span class="main-slider">
        <Slider
          name="rewired"
          label={labels.rewire}
          min={0}
          max={1}
          step={0.05}
          value={rewired}
          format={percent}
        />
      </span>
      <button
        type="button"
        aria-pressed={isMeeting}
        onClick={() => advanceTo(lastStep.value - Number(isMeeting))}
      >
        {labels.meet}
      </button>
      {data && (
        <VertexSlider
          label={labels.moveStart}
          n={data.colors.length}
          vertex={start}
          reading={`Vertex ${start}`}
          move={(vertex) => update({ start: vertex }, { gesture: true })}
        />
      )}
    </>
  );
}
