import { range, sum } from "d3-array";
import { Filter, Oracle, type ProofCost, proofCost } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import type { GraphOverview } from "../../engine/subject.ts";
import { inapplicable, type Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";

const BINS = 200;
/** Those that the settings `t` and `degree` can name. */
const CHOICES = range(0, 4).flatMap((degree) => range(1, 11).map((t) => ({ t, degree })));

export interface Design {
  t: number;
  degree: number;
  /** p(x) at evenly spaced x from −1 to 1. */
  curve: number[];
  /** p at each of the bottom eigenvalues. */
  gains: number[];
  largestCoefficient: number;
  /** With no sampling noise, the mean error in ‖f_v‖² from the bulk and from the gains, in units of k/n. */
  error: number;
  /** The walks that `paper` would plan. */
  walks: number;
}

export interface Filtering {
  overview: GraphOverview;
  k: number;
  /** The bottom k − 1. */
  eigenvalues: readonly number[];
  bulk: { lower: number; upper: number };
  /** The eigenvalues of the bulk, in equal bins from −1 to 1. */
  histogram: number[];
  designs: Design[];
  proof: ProofCost | undefined;
  /** The random host that `proof` is for, if the proof does not cover this graph. */
  denserHost: { n: number; d: number } | undefined;
}

export async function filter(question: Question, task: Task, bench: Workbench): Promise<Filtering> {
  const subject = await bench.subject(question, task);
  const { graph, overview } = subject;
  const { k, seed, lambda, filterWindow } = question.oracle;
  const obstacle = subject.obstacleToSpectrum(k);
  if (obstacle) throw inapplicable(obstacle);

  const spectrum = await subject.spectrum(k, task);
  const { eigenvalues } = spectrum;
  const { bulk, counts } = await subject.once(`density ${k}`, async () => ({
    bulk: spectrum.bulk(await task.stage("Finding the edges of the bulk")),
    counts: spectrum.histogram(BINS, await task.stage("Counting eigenvalues")),
  }));
  const histogram = [...counts];
  for (const value of [...eigenvalues, 1]) {
    const bin = Math.min(BINS - 1, Math.floor(((value + 1) / 2) * BINS));
    histogram[bin] = Math.max(0, (histogram[bin] ?? 0) - 1);
  }

  const options = { k, seed, lambda, filterWindow, method: "paper" } as const;
  const designs = await task.map("Designing filters", CHOICES, ({ t, degree }): Design => {
    const plan = Oracle.plan(graph, { ...options, walkLength: t, filterDegree: degree });
    const p = new Filter({ ...plan, alpha: -1 / (k - 1), filterWindow: plan.filterWindow ?? 0 });
    const curve = range(2 * BINS + 1).map((point) => p.value(point / BINS - 1));
    const gains = eigenvalues.map((value) => p.value(value));
    const isInBulk = (bin: number): boolean =>
      (2 * bin + 2) / BINS - 1 >= bulk.lower && (2 * bin) / BINS - 1 <= bulk.upper;
    const leak = sum(histogram, (count, bin) => (isInBulk(bin) ? count * (curve[2 * bin + 1] ?? 0) ** 2 : 0));
    const error = (leak + sum(gains, (gain) => Math.abs(gain * gain - 1))) / k;
    return { t, degree, curve, gains, largestCoefficient: p.largestCoefficient, error, walks: plan.walks };
  });

  const d = overview.report?.d ?? (((2 * overview.m) / overview.n) * k) / (k - 1);
  const own = proofCost({ n: overview.n, d, k, lambda: Oracle.plan(graph, options).lambda });
  // With λ = 2√d, the proof starts at d = 64(k − 1)⁴.
  const dense = 10 ** Math.ceil(Math.log10(400 * (k - 1) ** 4));
  const denserHost = own ? undefined : { n: 100 * dense, d: dense };
  const proof = denserHost ? proofCost({ ...denserHost, k, lambda: 2 * Math.sqrt(dense) }) : own;
  return { overview, k, eigenvalues, bulk, histogram, designs, proof, denserHost };
}
