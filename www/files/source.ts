/** What was read from the file that is in use. */
import { computed } from "@preact/signals";
import { track } from "../state/outcome.ts";
import { requestFor } from "../state/requests.ts";
import { graphFile, settings } from "../state/store.ts";
import type { Draft } from "./open-file.ts";

const reading = track(() => {
  const { graph, embed } = settings.value;
  if (graph !== "file" || embed) return undefined;
  // The oracle's settings do not bear on it, so changing them must not ask again.
  return { ...requestFor("source", settings.value), oracle: { k: 2, seed: 0 } };
});

export const fileInUse = computed((): Draft | undefined => {
  const [file, source] = [graphFile.value, reading.value.data];
  return file && source && { file, source };
});
