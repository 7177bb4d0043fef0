/** The Share dialog's ways to hand over a file or a text, and its line on how that went. */
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { DialogWorkStatus, dialogWork, type Report } from "../shell/dialog-work.tsx";
import { toBase64 } from "../support/base64.ts";
import { copy, download } from "./deliver.ts";

const sharing = dialogWork();
const lastSaved = signal<File | undefined>(undefined);

/** A file, or one with a note on what it holds. */
type Made = File | { file: File; note: string };

interface SaveProps {
  label: string;
  make(report: Report): Made | Promise<Made>;
  isPrimary?: boolean;
}

export function Save({ label, make, isPrimary }: SaveProps): JSX.Element {
  const save = async (report: Report): Promise<string> => {
    lastSaved.value = undefined;
    const made = await make(report);
    const { file, note = "" } = made instanceof File ? { file: made } : made;
    lastSaved.value = file;
    return `${download(file)} ${note}`.trim();
  };
  return (
    <button type="button" class={isPrimary ? "primary" : undefined} onClick={() => sharing.run(save)}>
      {label}
    </button>
  );
}

export function Copyable({ label, text, rows }: { label: string; text: string; rows: number }): JSX.Element {
  return (
    <div class="copyable">
      <textarea
        readOnly
        rows={rows}
        aria-label={label}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <button
        type="button"
        aria-label={`Copy the ${label.toLowerCase()}`}
        onClick={() => sharing.run(() => copy(text, label))}
      >
        Copy
      </button>
    </div>
  );
}

/** A sandbox drops a download without a word to the page, so another way is offered after every one. */
function OtherWay({ file }: { file: File }): JSX.Element {
  const picture = useSignal<string | undefined>(undefined);
  const show = async (): Promise<string> => {
    picture.value = `data:${file.type};base64,${toBase64(new Uint8Array(await file.arrayBuffer()))}`;
    return "Right-click the picture to copy or save it.";
  };
  const copyText = async (): Promise<string> =>
    `${await copy(await file.text(), "Text")} Paste it into a file named ${file.name}.`;
  const isPng = file.type === "image/png";
  if (picture.value) return <img src={picture.value} alt={file.name} />;
  return (
    <p class="other-way">
      If no file came, this site may forbid downloads.
      <button type="button" onClick={() => sharing.run(isPng ? show : copyText)}>
        {isPng ? "Show the picture here" : "Copy the file’s text"}
      </button>
    </p>
  );
}

export function HandOverStatus(): JSX.Element {
  const file = lastSaved.value;
  return (
    <div class="hand-over">
      {file && <OtherWay key={file} file={file} />}
      <DialogWorkStatus of={sharing} />
    </div>
  );
}
