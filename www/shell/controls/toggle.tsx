import type { JSX } from "preact";
import { settings, update } from "../../state/store.ts";

export function Toggle({ name, label }: { name: "reveal" | "uneven"; label: string }): JSX.Element {
  return (
    <label class="field">
      <input
        type="checkbox"
        checked={settings.value[name]}
        onChange={(event) => update({ [name]: event.currentTarget.checked })}
      />
      {label}
    </label>
  );
}
