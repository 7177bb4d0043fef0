/** The report of a run, as JSON. Users keep these, so fields are only ever added. */
import { mean } from "d3-array";
import type { Recovery } from "../scenes/recover/job.ts";
import { onShow, type Reading, readSettings, type Settings } from "../state/settings.ts";

const FORMAT = "planted-coloring-report";
const MOST_BYTES = 1e6;

export function writeReport(
  settings: Settings,
  { overview, replies, representatives, accuracy, check, certificate }: Recovery,
): string {
  const report = {
    format: FORMAT,
    version: 1,
    settings: onShow(settings),
    seed: settings.seed,
    graph: {
      vertexCount: overview.n,
      edgeCount: overview.m,
      instance: overview.report,
      source: overview.source,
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

/** The settings in a report, or undefined if `bytes` are something else. */
export function readReport(bytes: Uint8Array): Reading | undefined {
  try {
    const report = bytes.length <= MOST_BYTES ? JSON.parse(new TextDecoder().decode(bytes)) : undefined;
    return report?.format === FORMAT ? readSettings(Object.entries(report.settings)) : undefined;
  } catch {
    return undefined;
  }
}
