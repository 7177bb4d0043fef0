/** What the page and the engine say to each other. The page may import only types from the engine's side. */
import type { GenerateOptions, OracleOptions, TableOptions } from "planted-coloring";
import type { jobs } from "./jobs.ts";
import type { Allowance } from "./memory.ts";

export type JobName = keyof typeof jobs;
export type Result<J extends JobName> = Awaited<ReturnType<(typeof jobs)[J]>>;

export interface GraphFile {
  id: number;
  name: string;
  bytes: Uint8Array;
  /** What the user has said about its layout. */
  table?: TableOptions | undefined;
}

export interface FileSpec {
  fileId: number;
  /** Uses the file as a host, with these many random classes. */
  planted?: { k: number; seed: number };
  /** With this much memory the request would go on. */
  wanted?: Allowance;
}

export type GraphSpec = Omit<GenerateOptions, "onProgress"> | FileSpec;
export type OracleSpec = Omit<OracleOptions, "onProgress"> & { seed: number };

export interface Question {
  graph: GraphSpec;
  oracle: OracleSpec;
  u?: number | undefined;
  v?: number | undefined;
  /** Of a vertex to find. */
  name?: string;
}

/** What the job `J` is asked. It may be more than every job is. */
export type QuestionOf<J extends JobName> = Question & Parameters<(typeof jobs)[J]>[0];

export type Request<J extends JobName = JobName> = QuestionOf<J> & { job: J };

export interface Progress {
  /** A graph or an oracle that is being built may be of use to the next request too. */
  stage: "graph" | "oracle" | "work";
  label: string;
  share: number;
}

export interface Failure {
  /** `"inapplicable"`: the settings are fine, but this view cannot show them. `"crashed"`: start afresh. */
  kind: "graph" | "refused" | "inapplicable" | "crashed";
  message: string;
  /** A size that would be accepted. */
  nearest?: { n: number; d: number };
  /** With this much memory the request would go on. */
  wanted?: Allowance;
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
