import type { Settings } from "../../model/settings.ts";
import { count, nearestPower, percent, plural, significant, vertices } from "../../support/format.ts";
import { GOOD_SHARE, ofGraph } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import type { Place } from "./grid.ts";
import type { Cell } from "./job.ts";

export const works = (cell: Cell | undefined): boolean => (cell?.accuracy ?? 0) >= GOOD_SHARE;

export const LABELS = {
  chart: "Grid",
  colors: "number of colors",
  degree: "degree of the host, d",
  signal: "left of this line, walks carry no signal",
  size: "Vertices",
  planting: "Planting",
  inner: "Inner edges kept",
  solver: "Method",
  measure: "Show",
  cursor: "Run (Enter opens it)",
};
export const SOLVERS = { paper: "Paper", fast: "Fast (ours)", classical: "Classical" };
export const MEASURES = { accuracy: "Accuracy", cost: "Cost" };
export const PLANTINGS = { random: "Random", spectral: "Adversary", ambiguous: "Ambiguous" };
export const STEPS = ["The question", "The runs", "The signal"];
export const COLUMNS = [
  "n",
  "d",
  "k",
  "seed",
  "planting",
  "innerShare",
  "method",
  "accuracy",
  "costOverReading",
  "simulated",
];

const NAMES = { paper: "the paper’s method", fast: "Fast", classical: "the classical algorithm" };

export function cellText(cell: Cell, measure: Settings["measure"]): string {
  const { accuracy, cost } = cell;
  if (measure === "accuracy") return String(Math.floor(100 * accuracy + 1e-9));
  if (!works(cell)) return "–";
  return cost < 1000 ? significant(cost) : nearestPower(cost);
}

export function reading({ d, k }: Place, cell: Cell | undefined): string {
  const result = cell ? `${percent(cell.accuracy)} right, from ${ofGraph(cell.cost)}` : "no result";
  return `Degree ${d}, ${k} colors: ${result}`;
}

/** The least degree from which every run with k colors works. */
function firstWorking(places: Place[], cells: (Cell | undefined)[], k: number): number | undefined {
  const row = places
    .map((place, index) => ({ ...place, works: works(cells[index]) }))
    .filter((run) => run.k === k);
  const failed = Math.max(0, ...row.filter((run) => !run.works).map(({ d }) => d));
  return row
    .map(({ d }) => d)
    .sort((a, b) => a - b)
    .find((d) => d > failed);
}

export function headline(
  places: Place[],
  cells: (Cell | undefined)[],
  { solver }: Settings,
  step: number,
): string {
  const left = places.length - cells.length;
  if (step === 0) return `On which graphs does ${NAMES[solver]} find the colors?`;
  if (left > 0) return `Running ${NAMES[solver]}, with ${plural(left, "graph")} to go…`;
  const [three, five] = [3, 5].map((k) => firstWorking(places, cells, k));
  const subject = `In these runs, ${NAMES[solver]}`;
  if (!three) return `${subject} fails with three colors even at the highest degree`;
  return `${subject} needs degree ${three} for three colors, and ${five ?? "more than the highest"} for five`;
}

export function caption({ measure, size, embed }: Settings): string {
  const number =
    measure === "accuracy"
      ? "the percentage of the vertices that got the right color"
      : "the probes up to the first answer, as a multiple of reading everything. A dash marks a run that failed";
  return `Each cell is one run on ${vertices(size)}, and gives ${number}.${embed ? "" : " Click a cell to open its run in the playground."}`;
}

export function credit({ solver }: Settings, cells: (Cell | undefined)[]): Credit {
  const common = `A run counts as a success with ${percent(GOOD_SHARE)} right. Each cell is a single graph, so luck shows. The line is Kesten and Stigum’s bound for large random hosts with random classes.`;
  if (solver === "classical")
    return {
      source: "exact",
      clause: "The classical algorithm reads every edge.",
      detail: `It clusters the eigenvectors, and then removes conflicts. ${common}`,
    };
  if (solver === "fast") return { source: "ours", clause: "Fast, our quicker variant.", detail: common };
  const simulated = cells.filter((cell) => cell?.isSimulated).length;
  return {
    source: "paper",
    clause: simulated > 0 ? `In ${count(simulated)} of the runs, the walks are simulated.` : undefined,
    detail: `Where real walks would take too long, their ends are drawn from the exact distribution, and the cost is what they stand for. Where no walks would be enough, shorter ones ran. ${common}`,
  };
}
