import { batch } from "@preact/signals";
import { engine } from "../engine/client.ts";
import type { Progress } from "../engine/protocol.ts";
import { keys } from "../state/fields.ts";
import { requestFor } from "../state/requests.ts";
import { cleared, overrideKeys } from "../state/settings.ts";
import { graphFile, settings, update, updateFrom } from "../state/store.ts";
import { count } from "../support/format.ts";
import { readReport } from "./report.ts";

/** 0 is the graph of a baked page. */
let lastId = 0;

/** Opens a graph, or restores the settings of a report. If it throws, nothing has changed. */
export async function openFile(chosen: File, progress: (progress: Progress) => void): Promise<void> {
  const limit = await engine.ask(requestFor("maxFileBytes", settings.value), graphFile.value);
  if (chosen.size > limit)
    throw new Error(`the file has ${count(chosen.size)} bytes, and the limit is ${count(limit)}`);
  const bytes = new Uint8Array(await chosen.arrayBuffer());

  const report = readReport(bytes);
  if (report) return updateFrom({ ...report, patch: { ...cleared(keys), ...report.patch } });

  const file = { id: ++lastId, name: chosen.name, bytes };
  await engine.ask({ ...requestFor("openFile", settings.value), graph: { fileId: file.id } }, file, progress);
  batch(() => {
    graphFile.value = file;
    update({ ...cleared([...overrideKeys, "u", "v", "threshold", "scene"]), graph: "file", method: "fast" });
  });
}
