/** The words under "Go deeper". */
import { extent } from "d3-array";
import { cleared, pick } from "../../model/fields.ts";
import type { Remedy } from "../../model/remedies.ts";
import { isGraphKey, type Settings } from "../../model/settings.ts";
import { count, fixed, powerOfTen, significant, vast } from "../../support/format.ts";
import type { Credit } from "../shared/credit.ts";
import { withProvenance } from "../shared/provenance.ts";
import type { Design, Designs } from "./designs.ts";
import type { Filtering } from "./job.ts";
import type { SpectrumLabels } from "./spectrum.ts";
import type { TradeoffLabels } from "./tradeoff.ts";
import { cost } from "./words.ts";

/** Twice the error is a squared distance within a class, which Algorithm 5 needs below 1/3. */
const LARGEST_USEFUL_ERROR = 0.1;

export const charts = {
  spectrum: { name: "Spectrum", title: "What the filter lets through" },
  tradeoff: { name: "Cost", title: "Sharper costs more" },
};

export const designName = ({ t, degree }: Design): string => `t = ${t}, order ${degree}`;

export function spectrumLabels({ backdrop }: Filtering, { eigenvalues }: Designs): SpectrumLabels {
  return {
    lowest: `the lowest ${eigenvalues.length}`,
    others: `${count(backdrop.overview.n - eigenvalues.length - 1)} of noise`,
    curve: "p(x)",
    across: "eigenvalue x",
    alpha: "α",
  };
}

export function tradeoffLabels({ t, degree }: Design): TradeoffLabels {
  return {
    chosen: `t = ${t}`,
    family: `order ${degree}`,
    others: "other orders",
    across: "walks from each vertex",
    up: "error with endless walks (k/n)",
  };
}

export function credit({ backdrop }: Filtering): Credit {
  const { overview, obstacle } = backdrop;
  return withProvenance(
    { source: "exact", detail: "The paper’s filter, on the exact eigenvalues." },
    { overview, obstacle },
  );
}

export function headline({ eigenvalues, bulk }: Designs, design: Design): string {
  const { error, leak } = design;
  const standApart = Math.max(...eigenvalues) < 1.15 * Math.min(bulk.lower, -bulk.upper);
  if (!standApart) return "Here the lowest eigenvalues do not stand clear of the noise";
  if (error <= LARGEST_USEFUL_ERROR)
    return `This filter keeps the color and silences the noise, but takes ${cost(design)}`;
  return leak > error / 2
    ? "This filter lets too much noise through"
    : "This filter silences the noise, but distorts the color";
}

export function caption({ eigenvalues, bulk }: Designs, design: Design): string {
  const [lowest, highest] = extent(eigenvalues).map((value) => fixed(value ?? 0));
  const where = lowest === highest ? `at ${lowest}` : `from ${lowest} to ${highest}`;
  const subject = eigenvalues.length === 1 ? "eigenvalue lies" : `${eigenvalues.length} eigenvalues lie`;
  return `The lowest ${subject} ${where}, and the noise from ${fixed(bulk.lower)} to ${fixed(bulk.upper)}. The filter errs by ${significant(design.error)} k/n. Large coefficients magnify the luck of the walks. Its own reach ${vast(design.largestCoefficient)}, and it takes ${cost(design)}.`;
}

export function description({ designs }: Designs, design: Design): string {
  return `The spectrum under the polynomial with ${designName(design)}, which multiplies the lowest eigenvalues by ${design.gains.map((gain) => fixed(gain)).join(", ")}. A second chart sets the error of up to ${designs.length} polynomials against the walks that they need.`;
}

export function proofNotes({ obstacle, example }: Designs): string[] {
  const denser =
    example &&
    `On a random host with n = ${vast(example.n)} and d = ${vast(example.d)}, the proof asks for ${powerOfTen(example.cost.log10Walks)} walks, with ${example.cost.constants}.`;
  return [obstacle, denser].filter((note) => note !== undefined);
}

/** Only a design that the page will run in full, on this very graph, and that is good enough to work. */
export function offer(
  { backdrop }: Filtering,
  { t, degree, error, isAffordable }: Design,
  settings: Settings,
): Remedy | undefined {
  if (backdrop.obstacle || !isAffordable || error > LARGEST_USEFUL_ERROR) return undefined;
  const planned = cleared(["walks", "repetitions", "sampleSize"]);
  return {
    label: "Run the paper’s method with it",
    patch: {
      ...pick(settings, isGraphKey),
      ...planned,
      scene: "playground",
      method: "paper",
      walkLength: t,
      filterDegree: degree,
    },
  };
}
