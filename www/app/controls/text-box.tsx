import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Key } from "../../model/fields.ts";
import { readSettings, textOf } from "../../model/reading.ts";
import { count } from "../../support/format.ts";
import { go, settings } from "../state/store.ts";

interface Props {
  text: string;
  commit(text: string): void;
  name: string;
  placeholder?: string | undefined;
}

/** Keeps what is typed to itself until Enter, or until it loses the focus. */
export function TextBox({ text, commit, name, placeholder }: Props): JSX.Element {
  const draft = useSignal<string | undefined>(undefined);
  const finish = (): void => {
    const typed = draft.value;
    draft.value = undefined;
    if (typed !== undefined && typed !== text) commit(typed);
  };
  return (
    <input
      type="text"
      name={name}
      value={draft.value ?? text}
      placeholder={placeholder}
      size={Math.max(3, (text || placeholder || "").length)}
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => {
        draft.value = event.currentTarget.value;
      }}
      onBlur={finish}
      onKeyDown={(event) => event.key === "Enter" && finish()}
    />
  );
}

const GROUPED_DIGITS = /^\d{1,3}(,\d{3})+$/;

/** A setting as text, checked as a link's would be. Emptied, it goes back to its default. */
export function SettingBox({
  name,
  placeholder,
  pace,
}: {
  name: Key;
  pace?: number;
  placeholder?: string | undefined;
}): JSX.Element {
  const value = settings.value[name];
  const isSize = (name === "n" || name === "d") && typeof value === "number";
  const commit = (typed: string): void => {
    const text =
      name !== "classWeights" && GROUPED_DIGITS.test(typed.trim()) ? typed.replaceAll(",", "") : typed;
    const { patch, problems } = readSettings([[name, text]]);
    go({ patch }, { problems, pace });
  };
  return (
    <TextBox
      name={name}
      text={isSize ? count(value) : textOf(value)}
      placeholder={placeholder}
      commit={commit}
    />
  );
}
