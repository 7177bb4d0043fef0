/** The files that hold numbers. */
import type { Saved } from "../../engine/jobs/files.ts";
import { questionOf } from "../../engine/questions.ts";
import { spelledOut } from "../../model/moves.ts";
import type { JobName, RequestOf, Result } from "../../scenes/jobs.ts";
import { writeReport } from "../../scenes/recover/report.ts";
import { engine, type Watch } from "../state/client.ts";
import { choices, graphFile, settings } from "../state/store.ts";
import { presentation } from "../view/current.ts";
import type { Made } from "./hand-over.tsx";

export function askOnce<J extends JobName>(request: RequestOf<J>, watch: Watch): Promise<Result<J>> {
  return engine.ask(request, graphFile.value, watch).finally(() => engine.release());
}

export function fileOf({ bytes, suffix, note }: Saved, name: string, extension: string): Made {
  const type = extension === "csv" ? "text/csv" : "text/plain";
  return {
    file: new File([bytes as Uint8Array<ArrayBuffer>], `${name}${suffix}.${extension}`, { type }),
    note,
  };
}

export async function exportGraph(format: "dimacs" | "edgeList", watch: Watch): Promise<Made> {
  const saved = await askOnce({ ...questionOf(settings.value), job: "graphFile", format }, watch);
  return fileOf(saved, "graph", format === "dimacs" ? "col" : "txt");
}

export async function exportColoring(watch: Watch): Promise<Made> {
  return fileOf(await askOnce({ ...questionOf(settings.value), job: "coloring" }, watch), "coloring", "csv");
}

export async function exportReport(watch: Watch): Promise<File> {
  const recovery = await askOnce({ ...questionOf(settings.value), job: "recover" }, watch);
  return new File([writeReport(spelledOut(choices.value), recovery)], "report.json", {
    type: "application/json",
  });
}

/** Its cells are our own numbers and names, so none needs quotes. */
export function tableFile(): File {
  const rows = presentation.value?.table ?? [];
  return new File(
    rows.map((row) => `${row.join()}\n`),
    `${settings.value.scene}.csv`,
    { type: "text/csv" },
  );
}
