import type { Dropped } from "./graph-types.js";
import type { ProgressOptions } from "./progress.js";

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
}

/** The top of a table, and the options that it was read with, given or guessed. */
export interface TablePreview {
  /** The first few rows, without titles and comments. Long cells are cut short. */
  rows: string[][];
  /** Counted from 1. */
  columns: [number, number];
  /** Whether the first of the rows is a header. */
  header: boolean;
  delimiter: string;
}

/** What a doubt is about. The first two are settled by the option of the same name. More may be added. */
export type DoubtKind = "columns" | "header" | "skippedLine" | "oddRow" | "count" | "names" | "format";

/** What was read from a file. */
export interface SourceReport extends Dropped {
  name: string | undefined;
  format: "dimacs" | "edgeList" | "matrixMarket" | "metis" | "graphml" | "gexf" | "gml" | "pajek" | "json";
  encoding: string;
  vertexCount: number;
  edgeCount: number;
  isolatedVertices: number;
  /** What was skipped or assumed, as sentences. */
  notes: string[];
  /** Each reason why the graph may not be the one that was meant, and what settles it. Empty for a clean file. */
  doubts: string[];
  /** What each of the doubts is about, in the same order. */
  doubtKinds: DoubtKind[];
  /** For an edge list or CSV file that is not one of our exports. */
  table: TablePreview | undefined;
}
