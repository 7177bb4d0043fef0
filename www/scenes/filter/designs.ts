/** The deep view: the spectrum, each polynomial that the settings can name, and what the proof asks for. */
import { range, sum } from "d3-array";
import {
  Filter,
  type Graph,
  type LibraryError,
  Oracle,
  type OracleParameters,
  type ProofCost,
  proofCost,
  proofObstacle,
} from "planted-coloring";
import { isRunInFull } from "../../engine/budget.ts";
import type { OracleSpec } from "../../engine/protocol.ts";
import type { Subject } from "../../engine/subject.ts";
import type { Task } from "../../engine/task.ts";

const BINS = 200;
const ORDERS = range(0, 4);

export interface Design {
  t: number;
  degree: number;
  /** p(x) at evenly spaced x from −1 to 1. */
  curve: number[];
  /** p at each of the bottom eigenvalues. */
  gains: number[];
  largestCoefficient: number;
  /** With no sampling noise, the mean error in ‖f_v‖², in units of k/n, and the part that the bulk causes. */
  error: number;
  leak: number;
  /** The walks that `paper` would plan, and whether the page would run them all. */
  walks: number;
  isAffordable: boolean;
}

export interface Designs {
  /** The bottom k − 1. */
  eigenvalues: readonly number[];
  bulk: { lower: number; upper: number };
  /** The eigenvalues of the bulk, in equal bins from −1 to 1. */
  histogram: number[];
  designs: Design[];
  /** Why the proof's constants give no figure for this graph. */
  obstacle: string | undefined;
  /** What they give on a far denser one. */
  example: { n: number; d: number; cost: ProofCost } | undefined;
}

/** Where no number of walks would do, the plan has the most that can be counted. */
function planOf(graph: Graph, design: OracleSpec): OracleParameters {
  try {
    return Oracle.plan(graph, design);
  } catch (error) {
    if ((error as LibraryError).code !== "tooSparse") throw error;
    return {
      ...Oracle.plan(graph, { ...design, walkLength: design.walkLength ?? 1, walks: 1 }),
      walks: Number.MAX_SAFE_INTEGER,
    };
  }
}

export async function designFilters(
  subject: Subject,
  options: OracleSpec,
  lengths: number[],
  task: Task,
): Promise<Designs> {
  const { graph, overview } = subject;
  const { k } = options;
  const spectrum = await subject.spectrum(k, task);
  const { eigenvalues } = spectrum;
  const { bulk, counts } = await subject.once(`density ${k}`, async () => ({
    bulk: spectrum.bulk(await task.stage("Finding the edges of the noise")),
    counts: spectrum.histogram(BINS, await task.stage("Counting eigenvalues")),
  }));
  const isInBulk = (bin: number): boolean =>
    (2 * bin + 2) / BINS - 1 >= bulk.lower && (2 * bin) / BINS - 1 <= bulk.upper;
  const histogram = [...counts].map((count, bin) => (isInBulk(bin) ? count : 0));
  for (const value of [...eigenvalues, 1]) {
    const bin = Math.min(BINS - 1, Math.floor(((value + 1) / 2) * BINS));
    histogram[bin] = Math.max(0, (histogram[bin] ?? 0) - 1);
  }

  const choices = ORDERS.flatMap((degree) => lengths.map((t) => ({ t, degree })));
  const designs = await task.map("Designing filters", choices, ({ t, degree }): Design => {
    const design = { ...options, walkLength: t, filterDegree: degree };
    const plan = planOf(graph, design);
    const p = new Filter({
      alpha: -1 / (k - 1),
      walkLength: t,
      filterDegree: degree,
      filterWindow: plan.filterWindow ?? 0,
    });
    const curve = range(2 * BINS + 1).map((point) => p.value(point / BINS - 1));
    const gains = eigenvalues.map((value) => p.value(value));
    const leak = sum(histogram, (count, bin) => count * (curve[2 * bin + 1] ?? 0) ** 2) / k;
    const error = leak + sum(gains, (gain) => Math.abs(gain * gain - 1)) / k;
    const cost = { walks: plan.walks, isAffordable: isRunInFull(graph, overview.isImplicit, design) };
    return { t, degree, curve, gains, largestCoefficient: p.largestCoefficient, error, leak, ...cost };
  });

  const obstacle = await obstacleToProof(subject, options, task);
  return { eigenvalues, bulk, histogram, designs, obstacle, example: coveredHost(k) };
}

/** A file has no regular host to ask about, and that of an implicit graph cannot be measured. */
async function obstacleToProof(
  subject: Subject,
  options: OracleSpec,
  task: Task,
): Promise<string | undefined> {
  const { graph, overview } = subject;
  if (!overview.report || overview.source) return undefined;
  const { n, d, k } = overview.report;
  const lambda = overview.isImplicit ? planOf(graph, options).lambda : await subject.hostLambda(task);
  return proofObstacle({ n, d, k, lambda })?.message;
}

/** A random host that is dense enough for the proof's constants. There is none for two colors. */
function coveredHost(k: number): Designs["example"] {
  const d = 10 ** Math.ceil(Math.log10(6e6 * (k - 1) ** 4));
  const cost = proofCost({ n: 100 * d, d, k, lambda: 2 * Math.sqrt(d) });
  return cost && { n: 100 * d, d, cost };
}
