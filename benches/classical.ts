import { extent, least, range, sum } from "d3-array";
import { count, duration, graphName, median, rounded, table } from "./format.ts";
import { COMPARED, fast } from "./graphs.ts";
import { type ColorAllJob, type ColoringFigures, measure, type Scipy, type Size, withScipy } from "./jobs.ts";

/** A shared machine changes its pace from one minute to the next, so the methods take turns. */
const ROUNDS = 7;

/** Ours, in the order of their columns. */
const METHODS = ["one", "usual", "planned"] as const;
type Method = (typeof METHODS)[number];

/** About as many as `colorAll` asks for: two of each color, and n/d′² more. */
function answersNeeded({ n, d, k }: Size): number {
  return 2 * k + Math.ceil(n / ((d * (k - 1)) / k) ** 2);
}

function playRound(job: ColorAllJob, round: number, scipy?: Scipy) {
  const one = measure("wasm", "oracle", { ...fast(job.graph, job.runs), queries: 1, round });
  const usual = measure("wasm", "colorAll", { ...job, round });
  const rivals = scipy?.measure(round) ?? [];
  const planned = measure("wasm", "colorAll", { ...job, queries: answersNeeded(job.graph), round });
  return { one: { times: one.firstAnswers, wrong: 0 }, usual, planned, rivals };
}

function rowsFor(job: ColorAllJob, scipy?: Scipy): string[][] {
  const rounds = range(ROUNDS).map((round) => playRound(job, round, scipy));
  const ownTimes = (method: Method): number[][] => rounds.map((round) => round[method].times);
  const ownTime = (method: Method): string => {
    const cold = median(ownTimes(method).map(([first = Number.NaN]) => first));
    return `${duration(median(ownTimes(method).map(median)))} (${duration(cold)} cold)`;
  };
  const ownRow = (name: string, method: Method): string[] => {
    const wrong = sum(rounds, (round) => round[method].wrong);
    return ["", name, ownTime(method), count(wrong), "", "", ""];
  };
  const rivalRow = (name: string, runs: ColoringFigures[]): string[] => {
    const ratios = (method: Method): string => {
      const each = ownTimes(method).map(
        (times, round) => (runs[round % runs.length]?.seconds ?? 0) / median(times),
      );
      return `${rounded(median(each))}× (${extent(each)
        .map((ratio) => rounded(ratio ?? 0))
        .join(" to ")})`;
    };
    const time = duration(median(runs.map(({ seconds }) => seconds)));
    return ["", name, time, count(sum(runs, ({ wrong }) => wrong)), ...METHODS.map(ratios)];
  };
  /** With the number of threads that is quicker over all rounds. */
  const runsAt = (index: number): ColoringFigures[] => {
    const runs = rounds.flatMap(({ rivals }) => rivals[index] ?? []);
    const choices = [0, 1].map((at) =>
      runs.map(({ byThreads, wrong }) => ({ seconds: byThreads[at] ?? 0, wrong })),
    );
    return least(choices, (choice) => median(choice.map(({ seconds }) => seconds))) ?? [];
  };
  return [
    [graphName(job.graph), "One answer", ownTime("one"), "", "", "", ""],
    ownRow("`colorAll`", "usual"),
    ownRow(`The same, \`queries: ${answersNeeded(job.graph)}\``, "planned"),
    ...(rounds[0]?.rivals ?? []).map(({ setting }, index) =>
      rivalRow(`SciPy, \`${setting}\``, runsAt(index)),
    ),
    rivalRow("`Spectrum`, wasm", [measure("wasm", "spectrum", { graph: job.graph })]),
  ];
}

/** The algorithms that read the whole graph, beside the oracle's first answer and beside `colorAll`. */
export function classical(): string {
  let setup = "SciPy or scikit-learn is not installed";
  const rows = COMPARED.flatMap((job) =>
    withScipy(job.graph, (scipy) => {
      setup = scipy?.setup ?? setup;
      return rowsFor(job, scipy);
    }),
  );
  const ratios = ["One answer is sooner by", "`colorAll` is faster by", "With `queries`"];
  return `${table(["Graph", "Method", "Time", "Wrong", ...ratios], rows)}\n\n${setup}.`;
}
