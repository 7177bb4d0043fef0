/** Who is behind what a figure shows. It is part of the figure: on the page, on a slide and in a file. */
import type { Certificate, Method } from "planted-coloring";
import { amount, percent, plural, sentence, sentences } from "../../support/format.ts";
import type { Presentation } from "./scene.ts";

export interface Credit {
  source: keyof typeof TAGS;
  /** On show beside the tag: a few words, such as "Algorithm 1." An easy case is named here. */
  clause?: string | undefined;
  /** Behind the tag: what ran, and how it departs from the paper or the general case. */
  detail: string;
  /** Of the answers on show. */
  certified?: Certificate | undefined;
}

const TAGS = {
  paper: "The paper’s method",
  ours: "Ours, unproved",
  both: "The paper’s and ours",
  model: "The paper’s model",
  theorem: "The paper’s theorem",
  exact: "Computed exactly",
};

const SELF_CHECK =
  "The check of the edges is ours. It is evidence that few edges join equal answers, not that the answers are right.";

const SIMULATED =
  "So many walks would take too long, so the page read the whole graph and drew their ends from the exact distribution. The probes on show are those that real walks would take.";

/** The credit for a run of `method`, given what each method would have done. */
export function creditFor(method: Method, words: Record<Method, Omit<Credit, "source">>): Credit {
  return { source: method === "paper" ? "paper" : "ours", ...words[method] };
}

/** Rounds up to two digits, since a bound must not be understated. */
export function atMost(share: number): string {
  const unit = 10 ** (Math.floor(Math.log10(share)) - 1);
  return `at most ${percent(share > 0 ? Math.ceil(share / unit - 1e-9) * unit : 0)}`;
}

function assumptions(certified: Certificate): string {
  const { wrongShare, reason, conflicts, samples, risk, probes, d, lambda, lambdaAssumed } = certified;
  if (wrongShare === undefined) return `No certificate. ${sentence(reason)}`;
  return [
    `The certificate is ours, and proved. Of ${amount(samples)} random draws, ${amount(conflicts)} found an edge whose ends got the same color.`,
    `It rests on the sizes of the classes and on λ/d ≤ ${(lambda / d).toPrecision(2)}, which is ${lambdaAssumed ? "assumed" : "measured with the hidden classes"} here, and fails with a chance of ${atMost(risk)}.`,
    `Its ${amount(probes.neighbor)} probes are counted apart.`,
  ].join(" ");
}

export interface CreditWords {
  tag: string;
  clause: string;
  detail: string;
}

export function creditWords({
  credit,
  caveat,
  check,
  parameters,
  deletedFromFile,
}: Presentation): CreditWords {
  const { source, clause, detail, certified } = credit;
  const bound = certified?.wrongShare;
  return {
    tag: source === "ours" && bound !== undefined ? "Ours" : TAGS[source],
    clause: sentences(
      clause,
      deletedFromFile !== undefined && `Planting deleted ${plural(deletedFromFile, "edge")} of this file.`,
      caveat && "An easy graph.",
      parameters?.simulate && "The walks are simulated.",
      bound !== undefined &&
        `Certified${source === "paper" ? " by us" : ""}: ${atMost(bound)} wrong${certified?.lambdaAssumed ? ", if walks spread as in a random graph" : ""}.`,
    ),
    detail: sentences(
      detail,
      caveat,
      parameters?.simulate && SIMULATED,
      certified && assumptions(certified),
      check && SELF_CHECK,
    ),
  };
}
