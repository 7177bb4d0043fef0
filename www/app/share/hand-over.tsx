/** A dialog's ways to hand over a file or a text, and its line on how that went. */

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { toBase64 } from "../../support/base64.ts";
import { messageOf, sentence } from "../../support/format.ts";
import { useWork, WorkStatus } from "../controls/dialog.tsx";
import type { Watch } from "../state/client.ts";
import { copy, download } from "./deliver.ts";

/** A file, or one with a note on what it holds. */
export type Made = File | { file: File; note: string };

interface SaveProps {
  label: string;
  make(watch: Watch): Made | Promise<Made>;
  isPrimary?: boolean;
}

export function Save({ label, make, isPrimary }: SaveProps): JSX.Element {
  const work = useWork();
  const save = async (watch: Watch): Promise<{ text: string; file: File }> => {
    const made = await make(watch);
    watch.signal.throwIfAborted();
    const { file, note = "" } = made instanceof File ? { file: made } : made;
    return { text: `${download(file)} ${note}`.trim(), file };
  };
  return (
    <button type="button" class={isPrimary ? "primary" : undefined} onClick={() => work.run(save)}>
      {label}
    </button>
  );
}

export function Copyable({ label, text, rows }: { label: string; text: string; rows: number }): JSX.Element {
  const work = useWork();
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
        onClick={() => work.run(async () => ({ text: await copy(text, label) }))}
      >
        Copy
      </button>
    </div>
  );
}

/** A sandbox drops a download without a word to the page, so another way is offered after every one. */
function OtherWay({ file }: { file: File }): JSX.Element {
  const picture = useSignal<string | undefined>(undefined);
  const work = useWork();
  const show = async (): Promise<string> => {
    picture.value = `data:${file.type};base64,${toBase64(new Uint8Array(await file.arrayBuffer()))}`;
    return "Right-click the picture to copy or save it.";
  };
  const copyText = async (): Promise<string> =>
    `${await copy(await file.text(), "Text")} Paste it into a file named ${file.name}.`;
  const handOver = async (): Promise<void> => {
    const text = await (isPng ? show() : copyText()).catch((error) => sentence(messageOf(error)));
    work.status.value = { text, file };
  };
  const isPng = file.type === "image/png";
  if (picture.value) return <img src={picture.value} alt={file.name} />;
  return (
    <p class="other-way">
      If no file came, this site may forbid downloads.
      <button type="button" onClick={handOver}>
        {isPng ? "Show the picture here" : "Copy the file’s text"}
      </button>
    </p>
  );
}

export function HandOverStatus(): JSX.Element {
  const { file } = useWork().status.value;
  return (
    <div class="hand-over">
      {file && <OtherWay key={file} file={file} />}
      <WorkStatus />
    </div>
  );
}
