import type { ProgressOptions } from "./progress.js";

export type { Choice, DoubtKind, SourceReport, TablePreview } from "../build/wasm/planted_coloring.js";

/** How to read a table. Each option replaces a guess, and settles the doubts about it. */
export interface TableOptions {
  /** The two columns that hold the ends of each edge, by heading or by number. Numbers count from 1. */
  columns?: readonly [number | string, number | string] | undefined;
  /** Whether the first row holds headings or counts, and not an edge. */
  header?: boolean | undefined;
  /** The character between cells: a tab, a punctuation mark, or a space for any run of blanks. */
  delimiter?: string | undefined;
}

export interface ParseOptions extends TableOptions, ProgressOptions {
  /** The file's name. It serves to refuse the few formats that only their extension tells from a table. */
  name?: string | undefined;
  /** The path of the file to read, in an archive that holds several graphs. */
  member?: string | undefined;
  /** The encoding of text without a byte-order mark, by any label that `TextDecoder` knows. The default is UTF-8. */
  encoding?: string | undefined;
}
