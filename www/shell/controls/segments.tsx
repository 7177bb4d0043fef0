import type { JSX } from "preact";

interface Props<Name extends string> {
  label: string;
  options: Record<Name, string>;
  chosen: Name | undefined;
  choose(name: Name): void;
}

/** A few joined buttons, of which one is pressed. */
export function Segments<Name extends string>({ label, options, chosen, choose }: Props<Name>): JSX.Element {
  return (
    <fieldset class="segments" aria-label={label}>
      {(Object.keys(options) as Name[]).map((name) => (
        <button key={name} type="button" aria-pressed={name === chosen} onClick={() => choose(name)}>
          {options[name]}
        </button>
      ))}
    </fieldset>
  );
}
