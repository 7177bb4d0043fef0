/** The settings in a saved report. */
import { type Entries, VERSION } from "./link.ts";

export const REPORT_FORMAT = "planted-coloring-report";
const MOST_BYTES = 1e6;

interface Stored {
  format?: unknown;
  version?: unknown;
  settings: Entries;
  graph?: { source?: { name?: unknown; table?: Entries } };
}

/** Version 1 told of the user's file only in its account of the graph. */
function fileOf({ graph }: Stored): Entries {
  const { name, table } = graph?.source ?? {};
  return { file: name, columns: table?.columns, header: table?.header, delimiter: table?.delimiter };
}

/** As those of a link. Undefined if `bytes` are something else. */
export function reportedSettings(bytes: Uint8Array): Entries | undefined {
  try {
    const report: Stored = bytes.length <= MOST_BYTES ? JSON.parse(new TextDecoder().decode(bytes)) : {};
    if (report.format !== REPORT_FORMAT) return undefined;
    const { version, settings } = report;
    return { ...(version !== VERSION && fileOf(report)), ...settings, version };
  } catch {
    return undefined;
  }
}
