/** The report of a run, as JSON. Users keep these, so fields are only ever added. */
import { mean } from "d3-array";
import type { SourceReport } from "planted-coloring";
import type { Patch } from "../../model/fields.ts";
import { VERSION } from "../../model/link.ts";
import { REPORT_FORMAT } from "../../model/report.ts";
import { resolve } from "../../model/resolve.ts";
import type { Recovery } from "./job.ts";

/** Rows, notes and doubts all quote the file, and the other members of an archive are none of the graph's business. */
function withoutContents(source: SourceReport) {
  const counts = ["vertexCount", "edgeCount", "selfLoops", "repeatedEdges", "isolatedVertices"] as const;
  const kept = ["name", "format", "encoding", ...counts, "doubtKinds"] as const;
  const table = source.table && { ...source.table, rows: undefined };
  return { ...Object.fromEntries(kept.map((key) => [key, source[key]])), table };
}

export function writeReport(
  spelled: Patch,
  { overview, replies, representatives, accuracy, check, certificate }: Recovery,
): string {
  const report = {
    format: REPORT_FORMAT,
    version: VERSION,
    settings: spelled,
    seed: resolve(spelled).seed,
    graph: {
      vertexCount: overview.n,
      edgeCount: overview.m,
      instance: overview.report,
      source: overview.source && withoutContents(overview.source),
    },
    parameters: overview.parameters,
    plannedQueries: overview.plannedQueries,
    representatives,
    probes: {
      build: overview.buildProbes,
      queries: replies.length,
      meanPerQuery: mean(replies, ({ probes }) => probes),
    },
    accuracy: accuracy?.share ?? null,
    certificate: certificate ?? null,
    ...check,
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
