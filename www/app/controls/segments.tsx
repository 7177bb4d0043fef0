import type { JSX } from "preact";

interface Props {
  label: string;
  options: { label: string; isChosen: boolean; choose(): void }[];
}

/** A few joined buttons, of which one is pressed. */
export function Segments({ label, options }: Props): JSX.Element {
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map(({ label, isChosen, choose }) => (
        <button key={label} type="button" aria-pressed={isChosen} onClick={choose}>
          {label}
        </button>
      ))}
    </fieldset>
  );
}
