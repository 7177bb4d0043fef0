/** From a chosen file to the page's graph, by way of a draft that the user can correct. */
import { batch, effect, signal } from "@preact/signals";
import type { SourceReport } from "planted-coloring";
import { engine } from "../engine/client.ts";
import type { GraphFile } from "../engine/protocol.ts";
import { readReport } from "../share/report.ts";
import { dialogWork, type Report } from "../shell/dialog-work.tsx";
import { keys } from "../state/fields.ts";
import { requestFor } from "../state/requests.ts";
import { cleared, overrideKeys } from "../state/settings.ts";
import { graphFile, settings, update, updateFrom } from "../state/store.ts";
import { count, messageOf } from "../support/format.ts";
import type { Choices } from "./table.tsx";

/** A file that is not yet the page's graph. It has an `error` in place of a `source` if it cannot be read. */
export interface Draft {
  file: GraphFile;
  source?: SourceReport | undefined;
  error?: string;
}

export const isOpen = signal(false);
export const draft = signal<Draft | undefined>(undefined);
export const opening = dialogWork();

// Closing the dialog gives the draft up.
effect(() => {
  if (!isOpen.value) draft.value = undefined;
});

/** Each reading has an id of its own, by which the engine tells them apart. 0 is the graph of a baked page. */
let lastId = 0;

export const namesAnOption = (error: string): boolean => /set (columns|delimiter|header)/.test(error);

const namesAMember = (error: string): boolean => error.includes('member: "');

/** An error that a choice can mend makes a draft too. */
async function read(given: Omit<GraphFile, "id">, report: Report): Promise<Draft | undefined> {
  const file = { ...given, id: ++lastId };
  const request = { ...requestFor("source", settings.value), graph: { fileId: file.id } };
  const found = await engine.ask(request, file, report).then(
    (source): Draft => ({ file, source }),
    (cause): Draft => {
      const error = messageOf(cause);
      if (!namesAnOption(error) && !namesAMember(error)) throw cause;
      return { file, error };
    },
  );
  // A later choice has overtaken this one.
  return file.id === lastId ? found : undefined;
}

/** There is something to decide if the reader is in doubt, or if other columns could have been meant. */
function needsReview({ source }: Draft): boolean {
  return !source || source.doubts.length > 0 || (source.table?.rows.some((row) => row.length > 2) ?? false);
}

export function use({ file }: Draft): void {
  batch(() => {
    isOpen.value = false;
    if (file.id === graphFile.value?.id && settings.value.graph === "file") return;
    graphFile.value = file;
    const reset = cleared([...overrideKeys, "u", "v", "threshold", "scene", "asHost"]);
    update({ ...reset, graph: "file", method: "fast" });
  });
}

/** Opens a graph, or restores the settings of a report. If that fails, the page's graph stays. */
export function openFile(chosen: File | undefined): void {
  if (!chosen) return;
  [isOpen.value, draft.value] = [true, undefined];
  opening.run(async (report) => {
    const limit = await engine.ask(requestFor("maxFileBytes", settings.value), graphFile.value);
    if (chosen.size > limit) {
      throw new Error(`the file has ${count(chosen.size)} bytes, and the limit is ${count(limit)}`);
    }
    const file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) };
    const restored = readReport(file.bytes);
    if (restored) {
      isOpen.value = false;
      updateFrom({ ...restored, patch: { ...cleared(keys), ...restored.patch } });
      return "";
    }
    const found = await read(file, report);
    if (found && needsReview(found)) draft.value = found;
    else if (found) use(found);
    return "";
  });
}

/** Shows how a file is read, with `changes` to its options if there are any. */
export function review(current: Draft, changes?: Choices): void {
  [isOpen.value, draft.value] = [true, current];
  opening.run(async (report) => {
    if (!changes) return "";
    // Another delimiter makes other columns.
    const table = {
      ...current.file.table,
      ...("delimiter" in changes && { columns: undefined }),
      ...changes,
    };
    const found = await read({ ...current.file, table }, report);
    if (found) draft.value = found;
    return "";
  });
}
