import type { JSX } from "preact";
import type { Slider as Props } from "../../scenes/shared/controls.ts";
import { go } from "../state/store.ts";

/** The bare track, whose thumb stands at the last stop that `value` has reached. */
export function Track({
  label,
  stops,
  value,
  text,
  pace,
}: Omit<Props, "kind"> & { pace?: number }): JSX.Element {
  const slide = (stop: number): void => go({ patch: stops[stop]?.patch ?? {} }, { isGesture: true, pace });
  return (
    <input
      type="range"
      min={0}
      max={stops.length - 1}
      value={Math.max(
        0,
        stops.findLastIndex((stop) => stop.value <= value + 1e-9),
      )}
      aria-label={label}
      aria-valuetext={text}
      onInput={(event) => slide(event.currentTarget.valueAsNumber)}
    />
  );
}

export function Slider(props: Props): JSX.Element {
  // The number keeps its room, so that the track stays under the pointer.
  const widest = (props.stops.at(-1)?.value ?? 0) >= 1000 ? 7.5 : 4;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the track is an input
    <label class={props.isMain ? "field slider main" : "field slider"}>
      {props.label}
      <Track {...props} />
      <b aria-hidden="true" style={{ minWidth: `${widest}ch` }}>
        {props.text}
      </b>
    </label>
  );
}
