import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Modal, WorkStatus } from "../controls/dialog.tsx";
import { settings } from "../state/store.ts";
import { draft, openFile, opening } from "./open-file.ts";
import { Review } from "./review.tsx";

const pasted = signal("");

const asFile = (text: string): File => new File([text], "Pasted graph");

/** A file may be dropped or pasted anywhere on the page. A paste may be a slip, so it is only ever proposed. */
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
      openFile(event.dataTransfer?.files[0]);
    },
    options,
  );
  addEventListener(
    "paste",
    ({ target, clipboardData }) => {
      if (target instanceof Element && target.closest("input, textarea")) return;
      const text = clipboardData?.getData("text") ?? "";
      const file = clipboardData?.files[0] ?? (text.trim().includes("\n") ? asFile(text) : undefined);
      const isForAnother = !opening.isOpen.value && document.querySelector("dialog[open]");
      if (!isForAnother && !file?.type.startsWith("image/")) openFile(file, true);
    },
    options,
  );
  return () => listening.abort();
}

function Chooser(): JSX.Element {
  return (
    <>
      <p>
        An edge list or CSV, GraphML, GEXF, GML, Pajek, JSON, DIMACS, Matrix Market or METIS, also inside
        gzip, zip or tar. A report saved from this page restores its settings. The file never leaves your
        browser.
      </p>
      <label class="drop-zone">
        Drop a file anywhere on the page, or choose one.
        <input
          type="file"
          onChange={({ currentTarget }) => {
            openFile(currentTarget.files?.[0]);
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
        <button type="button" class="primary" onClick={() => openFile(asFile(pasted.value))}>
          Open the pasted graph
        </button>
      </div>
    </>
  );
}

export function OpenGraph(): JSX.Element {
  const { embed } = settings.value;
  useEffect(() => (embed ? undefined : acceptFiles()), [embed]);
  return (
    <Modal title="Your graph" work={opening}>
      {draft.value ? <Review current={draft.value} /> : <Chooser />}
      <WorkStatus />
    </Modal>
  );
}
