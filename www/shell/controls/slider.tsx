import type { JSX } from "preact";
import type { Key } from "../../state/fields.ts";
import type { Patch } from "../../state/settings.ts";
import { update } from "../../state/store.ts";
import { amount, fixed } from "../../support/format.ts";

interface Props {
  name: Key;
  label: string;
  min: number;
  max: number;
  step?: number;
  value: number;
  format?(value: number): string;
}

export function Slider({ name, label, min, max, step = 1, value, format }: Props): JSX.Element {
  return (
    <label class="field slider">
      {label}
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        aria-valuetext={format?.(value)}
        onInput={(event) => update({ [name]: event.currentTarget.valueAsNumber }, { gesture: true })}
      />
      <b aria-hidden="true">{format?.(value) ?? fixed(value, step < 1 ? 2 : 0)}</b>
    </label>
  );
}

interface StopProps {
  label: string;
  /** In rising order. */
  stops: { value: number; patch: Patch }[];
  /** It need not be one of the stops. */
  value: number;
}

/** For a number that spans powers of ten. */
export function StopSlider({ label, stops, value }: StopProps): JSX.Element {
  const reached = stops.findLastIndex((stop) => stop.value <= value);
  return (
    <label class="field slider">
      {label}
      <input
        type="range"
        min={0}
        max={stops.length - 1}
        value={Math.max(0, reached)}
        aria-valuetext={amount(value)}
        onInput={(event) => update(stops[event.currentTarget.valueAsNumber]?.patch ?? {}, { gesture: true })}
      />
      <b aria-hidden="true" style={{ minWidth: "7.5ch" }}>
        {amount(value)}
      </b>
    </label>
  );
}
