/** From a chosen file to the page's graph, by way of a draft that the user can correct. */
import { batch, effect, signal } from "@preact/signals";
import type { Failure, FileReading, GraphFile } from "../../engine/protocol.ts";
import { fileSpec, ownGraphs } from "../../engine/questions.ts";
import { cleared } from "../../model/fields.ts";
import { reportedSettings } from "../../model/report.ts";
import { readingKeys, runKeys } from "../../model/uses.ts";
import { count } from "../../support/format.ts";
import { digestOf } from "../../support/hash.ts";
import { DialogWork } from "../controls/dialog-work.ts";
import { engine, type Watch } from "../state/client.ts";
import { go, graphFile, keepFile, restore, settings } from "../state/store.ts";
import { type Draft, sourceRequest } from "../view/source.ts";

export const opening = new DialogWork();
export const draft = signal<Draft | undefined>(undefined);

// Closing the dialog gives the draft up.
effect(() => {
  if (!opening.isOpen.value) draft.value = undefined;
});

/** The settings name a file that is not open, as after a reload or from a report. */
export const isWaitingForFile = (): boolean => settings.value.graph === "file" && !graphFile.value;

/** A report of version 1 knows its file by name alone, and a link of that age not even so. */
function isNamed({ id, name }: GraphFile): boolean {
  const { graph, digest, file = name } = settings.value;
  return graph === "file" && (digest ? digest === id : file === name);
}

/** An error that a choice can mend makes a draft too. */
async function read(file: GraphFile, reading: FileReading, watch: Watch): Promise<Draft> {
  try {
    return { file, reading, source: await engine.ask(sourceRequest(file.id, reading), file, watch) };
  } catch (error) {
    const failure = (error as Error).cause as Failure | undefined;
    if (!failure?.choices?.length) throw error;
    return { file, reading, failure };
  }
}

/** There is something to decide if the reader is in doubt, or if other columns could have been meant. */
function needsReview({ source }: Draft): boolean {
  return !source || source.doubts.length > 0 || (source.table?.rows.some((row) => row.length > 2) ?? false);
}

export function use({ file, reading }: Draft): void {
  const named = {
    graph: "file",
    file: file.name,
    digest: file.id,
    ...cleared(readingKeys),
    ...reading,
  } as const;
  // Walks of the paper's kind need a denser graph than most that people have.
  const fresh = {
    ...cleared([...runKeys, "u", "v", "threshold"]),
    ...named,
    k: settings.value.k,
    method: "fast",
  } as const;
  const { step, u, v } = settings.value;
  batch(() => {
    opening.isOpen.value = false;
    if (isNamed(file))
      go(
        { patch: isWaitingForFile() ? { ...named, step, u, v } : { ...named, u: undefined, v: undefined } },
        { isMinor: isWaitingForFile() },
      );
    else go({ patch: { ...fresh, scene: "playground" } });
    keepFile({ ...file, settings: fresh });
  });
}

/** Opens a graph, or restores the settings of a report. If that fails, the page's graph stays. */
export function openFile(chosen: File | undefined, asksFirst = false): void {
  if (!chosen) return;
  draft.value = undefined;
  opening.run(async (watch) => {
    const limit = await engine.ask({ ...ownGraphs(3, 0), job: "maxFileBytes" }, undefined, watch);
    if (chosen.size > limit) {
      throw new Error(`the file has ${count(chosen.size)} bytes, and the limit is ${count(limit)}`);
    }
    const bytes = new Uint8Array(await chosen.arrayBuffer());
    watch.signal.throwIfAborted();
    const reported = reportedSettings(bytes);
    if (reported) {
      opening.isOpen.value = false;
      restore(reported);
      return undefined;
    }
    const file = { id: digestOf(bytes), name: chosen.name, bytes };
    const isAwaited = isWaitingForFile() && isNamed(file);
    const found = await read(file, isAwaited ? (fileSpec(settings.value).reading ?? {}) : {}, watch);
    const isSettled = isAwaited ? found.source : !(asksFirst || isWaitingForFile() || needsReview(found));
    if (isSettled) use(found);
    else draft.value = found;
    return undefined;
  });
}

export const isOtherThanAwaited = ({ file }: Draft): boolean => isWaitingForFile() && !isNamed(file);

/** Shows how a file is read, with `changes` to its options if there are any. */
export function review(current: Draft, changes?: FileReading): void {
  opening.run(async (watch) => {
    draft.value = current;
    if (!changes) return undefined;
    // Another member is another file, and another delimiter makes other columns.
    const kept =
      "member" in changes
        ? {}
        : { ...current.reading, ...("delimiter" in changes && { columns: undefined }) };
    draft.value = await read(current.file, { ...kept, ...changes }, watch);
    return undefined;
  });
}
