import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./controls/icon.tsx";

interface Props {
  title: string;
  isOpen: Signal<boolean>;
  children: ComponentChildren;
}

export function Modal({ title, isOpen, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const shown = isOpen.value;
  useLayoutEffect(() => (shown ? dialog.current?.showModal() : dialog.current?.close()), [shown]);
  const close = (): void => {
    isOpen.value = false;
  };
  return (
    <dialog ref={dialog} aria-label={title} onClose={close}>
      <div class="title-bar">
        <h2>{title}</h2>
        <IconButton name="close" label="Close" onClick={close} />
      </div>
      {shown && children}
    </dialog>
  );
}

/** A modal with a button, labelled by its title, that opens it. */
export function Dialog(props: Props): JSX.Element {
  const open = (): void => {
    props.isOpen.value = true;
  };
  return (
    <>
      <button type="button" onClick={open}>
        {props.title}
      </button>
      <Modal {...props} />
    </>
  );
}
