// The paper's method where it wins. `BASELINE` may name the `dist/lib/index.js` of another release to time beside it.

import { randomInt } from "node:crypto";
import { pathToFileURL } from "node:url";
import { range, sum } from "d3-array";
import * as current from "../js/index.ts";
import { count, duration, graphName, median, percent, rounded, table } from "./format.ts";
import { implicit } from "./graphs.ts";
import type { Size } from "./jobs.ts";

const ANSWERS = 300;
const TIMED = { size: implicit(3e5, 20_000), seeds: 7 };
const COUNTED = { size: implicit(1e6, 30_000), seeds: 20 };

interface Run {
  buildSeconds: number;
  seconds: number;
  buildProbes: number;
  probes: number;
  shareRead: number;
  /** One representative of each class, and 99% of the answers right. */
  succeeds: boolean;
}

function cpuSecondsSince(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function run({ Graph, Oracle, accuracy }: typeof current, { n, d, k }: Size, seed: number): Run {
  using graph = Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
  const vertices = range(ANSWERS).map((index) => Math.floor((index * n) / ANSWERS));
  const start = process.cpuUsage();
  using oracle = Oracle.build(graph, { k, seed, method: "paper" });
  const buildSeconds = cpuSecondsSince(start);
  const buildProbes = oracle.probes.neighbor;
  const answers = vertices.map((vertex) => oracle.color(vertex));
  const seconds = cpuSecondsSince(start);
  const planted = (vertex: number): number => graph.plantedColor(vertex) ?? 0;
  const classes = oracle.representatives.map(planted);
  const isRight = accuracy(vertices.map(planted), answers).share >= 0.99;
  const probes = oracle.probes.neighbor;
  return {
    buildSeconds,
    seconds,
    buildProbes,
    probes,
    shareRead: probes / (2 * graph.edgeCount),
    succeeds: isRight && classes.length === k && new Set(classes).size === k,
  };
}

function row(size: Size, release: string, runs: Run[]): string[] {
  const typical = (figure: (run: Run) => number): number => median(runs.map(figure));
  const nanoseconds = (figure: (run: Run) => number): string => `${rounded(1e9 * typical(figure))} ns`;
  return [
    graphName(size),
    release,
    count(typical((run) => run.buildProbes)),
    count(typical((run) => (run.probes - run.buildProbes) / ANSWERS)),
    percent(typical((run) => run.shareRead)),
    duration(typical((run) => run.seconds)),
    nanoseconds((run) => run.buildSeconds / run.buildProbes),
    nanoseconds((run) => (run.seconds - run.buildSeconds) / (run.probes - run.buildProbes)),
    `${sum(runs, (run) => Number(run.succeeds))} of ${runs.length}`,
  ];
}

/** A build and 300 answers, on fresh seeds. The releases take turns. */
export async function paper(): Promise<string> {
  const releases: [string, typeof current][] = [["this", current]];
  const { BASELINE } = process.env;
  if (BASELINE) releases.push(["baseline", await import(pathToFileURL(BASELINE).href)]);
  for (const [, library] of releases) await library.init();
  const seeds = (count: number): number[] => range(count).map(() => randomInt(2 ** 40));
  const rounds = seeds(TIMED.seeds).map((seed) =>
    releases.map(([, library]) => run(library, TIMED.size, seed)),
  );
  const timed = releases.map(([name], index) =>
    row(
      TIMED.size,
      name,
      rounds.flatMap((runs) => runs[index] ?? []),
    ),
  );
  const counted = seeds(COUNTED.seeds).map((seed) => run(current, COUNTED.size, seed));
  return table(
    [
      "Graph",
      "Release",
      "Build probes",
      "Query probes",
      "Share of 2m",
      "Time",
      "A build's probe",
      "A query's probe",
      "Seeds that succeed",
    ],
    [...timed, row(COUNTED.size, "this", counted)],
  );
}
