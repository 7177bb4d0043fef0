import type { JSX } from "preact";
import type { Key } from "../../state/fields.ts";
import { update } from "../../state/store.ts";
import { fixed } from "../../support/format.ts";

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
