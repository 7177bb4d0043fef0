import type { JSX } from "preact";
import { Segments } from "../../shell/controls/segments.tsx";
import { Slider } from "../../shell/controls/slider.tsx";
import { lastStep, playBetween } from "../../state/player.ts";
import { update } from "../../state/store.ts";
import { percent } from "../../support/format.ts";
import { currentStep } from "../common.ts";
import type { ControlsProps } from "../scene.ts";
import { VertexSlider } from "../vertex-slider.tsx";
import type { Spread } from "./job.ts";
import { labels, views } from "./words.ts";

export function Controls({ data, settings: { rewired = 0, start = 0 } }: ControlsProps<Spread>): JSX.Element {
  const last = lastStep.value;
  const isMeeting = last > 0 && currentStep.value === last;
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
      <Segments
        label={labels.view}
        options={views}
        chosen={isMeeting ? "meet" : "walk"}
        choose={(view) => (view === "meet" ? playBetween(last - 1, last) : playBetween(0, last - 1))}
      />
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
