import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { openFile } from "../share/open-file.ts";
import { Dialog } from "./dialog.tsx";
import { ErrandStatus, errand } from "./errand.tsx";

const isOpen = signal(false);
const pasted = signal("");
const opening = errand();

function open(file: File | undefined): void {
  if (!file) return;
  isOpen.value = true;
  opening.run(async (report) => {
    await openFile(file, report);
    isOpen.value = false;
    return "";
  });
}

const asFile = (text: string): File => new File([text], "Pasted graph");

/** A file may be dropped or pasted anywhere on the page. */
function acceptFiles(): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const isFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => isFile(event) && event.preventDefault(), options);
  addEventListener(
    "drop",
    (event) => {
      if (!isFile(event)) return;
      event.preventDefault();
      open(event.dataTransfer?.files[0]);
    },
    options,
  );
  addEventListener(
    "paste",
    ({ target, clipboardData }) => {
      if (target instanceof Element && target.closest("input, textarea")) return;
      const text = clipboardData?.getData("text") ?? "";
      open(clipboardData?.files[0] ?? (text.trim().includes("\n") ? asFile(text) : undefined));
    },
    options,
  );
  return () => listening.abort();
}

export function OpenGraph(): JSX.Element {
  useEffect(acceptFiles, []);
  return (
    <Dialog title="Your graph" isOpen={isOpen}>
      <p>
        DIMACS, an edge list or CSV, Matrix Market or METIS. A report saved from this page restores its
        settings. The file never leaves your browser.
      </p>
      <label class="drop-zone">
        Drop a file anywhere on the page, or choose one.
        <input
          type="file"
          onChange={({ currentTarget }) => {
            open(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
      </label>
      <label>
        Or paste one, with an edge on each line
        <textarea
          rows={6}
          placeholder={"ash elm\nelm oak\noak ash"}
          spellcheck={false}
          value={pasted.value}
          onInput={(event) => {
            pasted.value = event.currentTarget.value;
          }}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" onClick={() => open(asFile(pasted.value))}>
          Open the pasted graph
        </button>
      </div>
      <ErrandStatus of={opening} />
    </Dialog>
  );
}
