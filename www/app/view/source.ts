/** What was read from the file that is in use. */
import { computed } from "@preact/signals";
import type { SourceReport } from "planted-coloring";
import type { Failure, FileReading, GraphFile } from "../../engine/protocol.ts";
import { fileSpec } from "../../engine/questions.ts";
import { isUsedIn } from "../../model/uses.ts";
import type { RequestOf } from "../../scenes/jobs.ts";
import { track } from "../state/outcome.ts";
import { graphFile, settings } from "../state/store.ts";

/** A file, read in one way. It has a `failure` in place of a `source` if it cannot be read so. */
export interface Draft {
  file: GraphFile;
  reading: FileReading;
  source?: SourceReport | undefined;
  failure?: Failure;
}

/** The oracle's settings do not bear on it, so changing them must not ask again. */
export function sourceRequest(
  fileId: string,
  { member, encoding, delimiter, header, columns }: FileReading,
): RequestOf<"source"> {
  return {
    job: "source",
    graph: { fileId, reading: { member, encoding, delimiter, header, columns } },
    oracle: { k: 2, seed: 0 },
  };
}

const reading = computed(() => fileSpec(settings.value).reading ?? {});

const read = track(() => {
  const { embed, scene } = settings.value;
  return graphFile.value && !embed && isUsedIn(scene, "graph")
    ? sourceRequest(graphFile.value.id, reading.value)
    : undefined;
});

export const fileInUse = computed((): Draft | undefined => {
  const [file, source] = [graphFile.value, read.value.data];
  return file && source && { file, reading: reading.value, source };
});
