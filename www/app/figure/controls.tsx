/** The controls that a scene has described. */
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Control, Cursor as CursorProps } from "../../scenes/shared/controls.ts";
import { Segments } from "../controls/segments.tsx";
import { Slider } from "../controls/slider.tsx";
import { VertexField } from "../controls/vertex-field.tsx";
import { go, settings } from "../state/store.ts";
import { controls, pointed } from "../view/current.ts";

/** It is out of sight until it has the focus. */
function Cursor({ label, count, at }: CursorProps): JSX.Element {
  const index = useSignal(0);
  const moveTo = (to: number): void => {
    index.value = to;
    pointed.value = at(to).pointed;
  };
  const { reading, move } = at(Math.min(index.value, count - 1));
  return (
    <label class="field slider for-keyboard">
      {label}
      <input
        type="range"
        min={0}
        max={count - 1}
        value={index.value}
        aria-valuetext={reading}
        onFocus={() => moveTo(index.value)}
        onBlur={() => {
          pointed.value = undefined;
        }}
        onInput={(event) => moveTo(event.currentTarget.valueAsNumber)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          if (move) go(move);
        }}
      />
      <span aria-hidden="true">{reading}</span>
    </label>
  );
}

function One({ control }: { control: Control }): JSX.Element {
  switch (control.kind) {
    case "button": {
      const { label, move, isOffer } = control;
      return (
        <button
          type="button"
          class={isOffer ? "offer" : undefined}
          disabled={!move}
          onClick={() => move && go(move)}
        >
          {label}
        </button>
      );
    }
    case "segments": {
      const { label, isLabelShown, options } = control;
      return (
        <span class="field">
          {isLabelShown && label}
          <Segments
            label={label}
            options={options.map((option) => ({ ...option, choose: () => go(option.move) }))}
          />
        </span>
      );
    }
    case "slider":
      return <Slider {...control} />;
    case "vertex":
      return <VertexField name={control.key} label={control.label} shown={control.shown} />;
    case "toggle":
      return (
        <label class="field">
          <input
            type="checkbox"
            checked={settings.value[control.key]}
            onChange={(event) => go({ patch: { [control.key]: event.currentTarget.checked } })}
          />
          {control.label}
        </label>
      );
    case "cursor":
      return <Cursor {...control} />;
  }
}

export function SceneControls(): JSX.Element {
  // A button keeps the focus when its label changes, so each goes by its place among its kind.
  const keyOf = ({ kind }: Control, index: number): string =>
    `${settings.value.scene} ${kind} ${controls.value.slice(0, index).filter((other) => other.kind === kind).length}`;
  return (
    <>
      {controls.value.map((control, index) => (
        <One key={keyOf(control, index)} control={control} />
      ))}
    </>
  );
}
