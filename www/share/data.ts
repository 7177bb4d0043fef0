import { engine } from "../engine/client.ts";
import type { JobName, Result } from "../engine/protocol.ts";
import type { Report } from "../shell/dialog-work.tsx";
import { requestFor } from "../state/requests.ts";
import { graphFile, settings } from "../state/store.ts";
import { writeReport } from "./report.ts";

const GRAPH_NAMES = { dimacs: "graph.col", edgeList: "graph.txt" };

function ask<J extends JobName>(job: J, report: Report): Promise<Result<J>> {
  return engine.ask(requestFor(job, settings.value), graphFile.value, report).finally(() => engine.release());
}

function fileOf(bytes: Uint8Array, name: string, type: string): File {
  return new File([bytes as Uint8Array<ArrayBuffer>], name, { type });
}

export async function exportGraph(format: keyof typeof GRAPH_NAMES, report: Report): Promise<File> {
  return fileOf(await ask(format, report), GRAPH_NAMES[format], "text/plain");
}

export async function exportColoring(report: Report): Promise<{ file: File; note: string }> {
  const { bytes, note } = await ask("coloring", report);
  return { file: fileOf(bytes, "coloring.csv", "text/csv"), note };
}

export async function exportReport(report: Report): Promise<File> {
  const text = writeReport(settings.value, await ask("recover", report));
  return new File([text], "report.json", { type: "application/json" });
}
