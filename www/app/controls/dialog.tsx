import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { Agree } from "./agree.tsx";
import { DialogWork } from "./dialog-work.ts";
import { IconButton } from "./icon.tsx";

const Work = createContext(new DialogWork());

/** That of the dialog around. */
export const useWork = (): DialogWork => useContext(Work);

export function WorkStatus(): JSX.Element {
  const { text, isError, offer } = useWork().status.value;
  return (
    <p class={isError ? "status error" : "status"} role="status">
      {text} {offer && <Agree to={offer.wanted} onAgreed={offer.retry} />}
    </p>
  );
}

interface Props {
  title: string;
  work: DialogWork;
  isWide?: boolean;
  children: ComponentChildren;
}

export function Modal({ title, work, isWide, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const shown = work.isOpen.value;
  useLayoutEffect(() => (shown ? dialog.current?.showModal() : dialog.current?.close()), [shown]);
  const close = (): void => {
    work.isOpen.value = false;
  };
  // `close` comes only a moment after Escape, in which the work could end.
  return (
    <dialog
      ref={dialog}
      class={isWide ? "wide" : undefined}
      aria-label={title}
      onCancel={close}
      onClose={(event) => event.currentTarget.open || close()}
    >
      <div class="title-bar">
        <h2>{title}</h2>
        <IconButton name="close" label="Close" onClick={close} />
      </div>
      <Work.Provider value={work}>{shown && children}</Work.Provider>
    </dialog>
  );
}

export function Opener({ title, work }: Pick<Props, "title" | "work">): JSX.Element {
  const open = (): void => {
    work.isOpen.value = true;
  };
  return (
    <button type="button" onClick={open}>
      {title}
    </button>
  );
}

/** A modal with a button, labelled by its title, that opens it. */
export function Dialog(props: Props): JSX.Element {
  return (
    <>
      <Opener {...props} />
      <Modal {...props} />
    </>
  );
}
