// What can be measured, and how to have it measured. Each job gets a process of its own, so that its
// first build is cold and its memory is its own.

import { probe, read } from "../scripts/support/process.ts";
import { withScratchFile } from "./scratch.ts";

export interface Size {
  n: number;
  d: number;
  k: number;
  /** The last two are implicit. */
  kind: "stored" | "uneven" | "even";
  innerShare?: number;
}

export interface OracleJob {
  graph: Size;
  method: "fast" | "paper";
  /** The option of that name. */
  queries?: number;
  builds: number;
  /** The vertices that are asked about. */
  samples: number;
}

export interface ColorAllJob {
  graph: Size;
  /** In wasm only: which repetition of the job this is. Each has seeds of its own. */
  round?: number;
  runs: number;
}

/** Times are in seconds. Each build has a seed of its own, and the arrays an entry for each. The first is cold. */
export interface OracleFigures {
  /** 2m. */
  volume: number;
  builds: number[];
  buildProbes: number[];
  /** The mean for the last build, like `queryProbes` and `accuracy`. */
  query: number;
  queryProbes: number;
  accuracy: number;
}

/** A run is a build and `colorAll`, with a seed of its own. */
export interface ColorAllFigures {
  volume: number;
  /** In wasm only: the part of each time that went to the build. */
  builds?: number[];
  times: number[];
  buildProbes: number[];
  probes: number[];
  answers: number[];
  /** In all runs together. */
  wrong: number;
}

export interface ColoringFigures {
  seconds: number;
  wrong: number;
}

export interface Tasks {
  oracle: { job: OracleJob; figures: OracleFigures };
  colorAll: { job: ColorAllJob; figures: ColorAllFigures };
  /** The graphs take turns at a query, and each keeps its best time for a probe. */
  probe: { job: { graphs: Size[]; rounds: number }; figures: { times: number[] } };
  /** In wasm only. */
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

const EXACT_FIGURES = ["buildProbes", "queryProbes", "accuracy", "probes", "answers", "wrong"];

/** One seed must give one result everywhere, so a difference ends the benchmark. */
export function measureBoth<Task extends keyof Tasks>(
  task: Task,
  job: Tasks[Task]["job"],
): Record<Platform, Measured<Task>> {
  const [wasm, native] = [measure("wasm", task, job), measure("native", task, job)];
  for (const figure of EXACT_FIGURES as (keyof Measured<Task> & string)[]) {
    if (String(wasm[figure]) !== String(native[figure])) {
      throw new Error(`${figure} is ${wasm[figure]} in wasm, but ${native[figure]} natively`);
    }
  }
  return { wasm, native };
}

export interface Scipy {
  setup: string;
  /** On the whole graph and on a tenth of its vertices, each at its quickest setting. */
  measure(round: number): (ColoringFigures & { name: string })[];
}

/** Lets `work` color the graph with SciPy, unless that is not installed. */
export function withScipy<T>(graph: Size, work: (scipy?: Scipy) => T): T {
  if (probe(["python3", "-c", "import scipy, sklearn"]) === undefined) return work();
  return withScratchFile((path) => {
    read([...commands.native, JSON.stringify({ task: "export", graph, path })]);
    const ask = (...numbers: number[]) =>
      JSON.parse(read(["python3", "benches/eigsh.py", path, ...numbers.map(String)]));
    const { setup, ncvs } = ask();
    return work({ setup, measure: (round) => ask(round, ...ncvs) });
  });
}
