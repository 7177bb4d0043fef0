// What can be measured, and how to have it measured. Each job gets a process of its own, so that its
// first build is cold and its memory is its own.

import { probe, read } from "../scripts/support/process.ts";
import { withScratchFile } from "./scratch.ts";

export interface Size {
  n: number;
  d: number;
  storage: "memory" | "implicit";
}

export interface OracleJob {
  graph: Size;
  method: "fast" | "paper";
  builds: number;
  queries: number;
}

/** Times are in seconds. */
export interface OracleFigures {
  /** 2m. */
  volume: number;
  generation: number;
  /** The first build and one query. */
  firstAnswer: number;
  builds: number[];
  /** The mean, like `queryProbes`. */
  query: number;
  buildProbes: number;
  queryProbes: number;
  accuracy: number;
}

export interface ColoringFigures {
  seconds: number;
  accuracy: number;
}

export interface Tasks {
  oracle: { job: OracleJob; figures: OracleFigures };
  spectrum: { job: { graph: Size }; figures: ColoringFigures };
  parse: { job: { path: string }; figures: { seconds: number } };
}

/** `memory` is in bytes: the module's for wasm, and the peak resident size natively, where that is known. */
export type Measured<Task extends keyof Tasks> = Tasks[Task]["figures"] & { memory: number | null };

export type Platform = "wasm" | "native";

const commands = {
  wasm: ["tsx", "benches/wasm.ts"],
  native: ["cargo", "bench", "--quiet", "--bench", "native", "--"],
} as const;

const results = new Map<string, string>();

/** Several tables show one job, which runs once so that they agree. */
export function measure<Task extends keyof Tasks>(
  platform: Platform,
  task: Task,
  job: Tasks[Task]["job"],
): Measured<Task> {
  const text = JSON.stringify({ task, ...job });
  const result = results.get(platform + text) ?? read([...commands[platform], text]);
  results.set(platform + text, result);
  return JSON.parse(result);
}

/** One seed must give one result everywhere, so a difference ends the benchmark. */
export function measureOracle(job: OracleJob): Record<Platform, Measured<"oracle">> {
  const [wasm, native] = [measure("wasm", "oracle", job), measure("native", "oracle", job)];
  for (const figure of ["buildProbes", "queryProbes", "accuracy"] as const) {
    if (wasm[figure] !== native[figure]) {
      throw new Error(`${figure} is ${wasm[figure]} in wasm, but ${native[figure]} natively`);
    }
  }
  return { wasm, native };
}

/** Colors the graph with SciPy. Undefined where SciPy is not installed. */
export function measureScipy(graph: Size): (ColoringFigures & { setup: string }) | undefined {
  if (probe(["python3", "-c", "import scipy, sklearn"]) === undefined) return undefined;
  return withScratchFile((path) => {
    read([...commands.native, JSON.stringify({ task: "export", graph, path })]);
    return JSON.parse(read(["python3", "benches/eigsh.py", path]));
  });
}
