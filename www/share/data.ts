import { engine } from "../engine/client.ts";
import type { Progress } from "../engine/protocol.ts";
import { requestFor } from "../state/requests.ts";
import { graphFile, settings } from "../state/store.ts";
import { writeReport } from "./report.ts";

const FILES = {
  dimacs: ["graph.col", "text/plain"],
  edgeList: ["graph.txt", "text/plain"],
  coloringCsv: ["coloring.csv", "text/csv"],
  report: ["report.json", "application/json"],
} as const;

export async function exportData(
  kind: keyof typeof FILES,
  progress: (progress: Progress) => void,
): Promise<File> {
  const [asked, file] = [settings.value, graphFile.value];
  const contents =
    kind === "report"
      ? writeReport(asked, await engine.ask(requestFor("recover", asked), file, progress))
      : ((await engine.ask(requestFor(kind, asked), file, progress)) as Uint8Array<ArrayBuffer>);
  const [name, type] = FILES[kind];
  return new File([contents], name, { type });
}
