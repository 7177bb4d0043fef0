import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./controls/icon.tsx";

interface Props {
  /** Also the label of the button that opens it. */
  title: string;
  isOpen: Signal<boolean>;
  children: ComponentChildren;
}

export function Dialog({ title, isOpen, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const shown = isOpen.value;
  useLayoutEffect(() => (shown ? dialog.current?.showModal() : dialog.current?.close()), [shown]);
  const show = (value: boolean) => (): void => {
    isOpen.value = value;
  };
  return (
    <>
      <button type="button" onClick={show(true)}>
        {title}
      </button>
      <dialog ref={dialog} aria-label={title} onClose={show(false)}>
        <header>
          <h2>{title}</h2>
          <IconButton name="close" label="Close" onClick={show(false)} />
        </header>
        {shown && children}
      </dialog>
    </>
  );
}
