/** What the page and the engine say to each other. The page may import only types from the engine's side. */
import type { GenerateOptions, LibraryError, OracleOptions, ParseOptions } from "planted-coloring";
import type { Allowance } from "./memory.ts";

export interface GraphFile {
  /** A digest of the bytes. */
  id: string;
  name: string;
  bytes: Uint8Array;
  /** A page saved in version 1 holds the upload itself, in whatever encoding that had. */
  hasUnknownEncoding?: boolean;
}

/** What the user has said about a file. */
export type FileReading = Pick<ParseOptions, "member" | "encoding" | "delimiter" | "header"> & {
  columns?: [number, number] | undefined;
};

export interface FileSpec {
  fileId: string;
  reading?: FileReading;
  /** Uses the file as a host, with these many random classes. */
  planted?: { k: number; seed: number };
}

export type GraphSpec = Omit<GenerateOptions, "onProgress"> | FileSpec;
export type OracleSpec = Omit<OracleOptions, "onProgress"> & { seed: number };

export interface Question {
  graph: GraphSpec;
  oracle: OracleSpec;
  u?: number | undefined;
  v?: number | undefined;
}

export interface Request extends Question {
  job: string;
  /** It is quick once its oracle is built, and so may run while a longer job pauses. */
  mayCutIn?: boolean;
}

export interface Progress {
  /** A graph or an oracle that is being built may be of use to the next request too. */
  stage: "graph" | "oracle" | "work";
  label: string;
  share: number;
}

export interface Failure {
  /**
   * - `graph`, `refused`: the graph, or the oracle, cannot be made.
   * - `inapplicable`, `tooCostly`, `memory`: the settings are fine, but the page does not show or run them.
   * - `file`: the settings name a file that is not open.
   * - `crashed`: the engine must start afresh.
   */
  kind: "graph" | "refused" | "inapplicable" | "tooCostly" | "memory" | "file" | "crashed";
  message: string;
  /** A size that would be accepted. */
  nearest?: { n: number; d: number };
  /** With this much memory the request would go on. */
  wanted?: Allowance;
  /** The ways to read a file that could not be read. */
  choices?: LibraryError["choices"];
}

export interface Run {
  type: "run";
  id: number;
  request: Request;
  file?: GraphFile | undefined;
  /** The memory that the engine may take. */
  mostBytes: number;
}

export type ToEngine = Run | { type: "cancel"; id: number };

export type FromEngine =
  | { type: "started" }
  | { type: "holds"; bytes: number }
  | { type: "progress"; id: number; progress: Progress }
  | { type: "partial" | "done"; id: number; data: unknown }
  | { type: "failed"; id: number; failure: Failure }
  | { type: "cancelled"; id: number };

/** Starts an engine that answers through `post`, and returns the way to send to it. */
export type Serve = (post: (message: FromEngine) => void) => (message: ToEngine) => void;

declare global {
  /** Defined by the engine's script, for pages that may not start a worker. */
  var plantedColoringEngine: Serve;
}
