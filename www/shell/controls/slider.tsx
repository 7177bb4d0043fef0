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
}

export function Slider({ name, label, min, max, step = 1, value }: Props): JSX.Element {
  return (
    <label class="field slider">
      {label}
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={(event) => update({ [name]: event.currentTarget.valueAsNumber }, { gesture: true })}
      />
      <b aria-hidden="true">{fixed(value, step < 1 ? 2 : 0)}</b>
    </label>
  );
}
