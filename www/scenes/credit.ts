/** Who is behind what a figure shows. It is part of the figure: on the page, on a slide and in a file. */
import type { Method } from "planted-coloring";
import { amount, percent } from "../support/format.ts";
import type { Presentation } from "./scene.ts";

export interface Credit {
  source: keyof typeof TAGS;
  /** On show beside the tag: a few words, such as "Algorithm 1." An easy case is named here. */
  clause?: string | undefined;
  /** Behind the tag: what ran, and how it departs from the paper or the general case. */
  detail: string;
  certified?: Certified | undefined;
}

/** A certificate of the answers on show. Without a `wrongShare`, it bounds nothing. */
export interface Certified {
  wrongShare: number | undefined;
  reason: string;
  conflicts: number;
  samples: number;
  risk: number;
  /** The host's λ/d, on which the bound rests. */
  expansion: number;
  isMeasured: boolean;
}

const TAGS = {
  paper: "The paper’s method",
  ours: "Ours, unproved",
  both: "The paper’s and ours",
  model: "The paper’s model",
  exact: "From the whole graph",
};

const SELF_CHECK =
  "The self-check is ours. It shows that few edges join equal answers, not that few answers are wrong.";

/** The credit for a run of `method`, given what each method would have done. */
export function creditFor(method: Method, words: Record<Method, Omit<Credit, "source">>): Credit {
  return { source: method === "paper" ? "paper" : "ours", ...words[method] };
}

/** Rounds up to two digits, since a bound must not be understated. */
export function atMost(share: number): string {
  const unit = 10 ** (Math.floor(Math.log10(share)) - 1);
  return `at most ${percent(share > 0 ? Math.ceil(share / unit - 1e-9) * unit : 0)}`;
}

function assumptions({
  wrongShare,
  reason,
  conflicts,
  samples,
  risk,
  expansion,
  isMeasured,
}: Certified): string {
  if (wrongShare === undefined) return `No certificate: ${reason}`;
  return [
    `The certificate is ours: of ${amount(samples)} random draws, ${amount(conflicts)} found an edge with one answer at both ends.`,
    `It holds for equal classes in a host with λ/d ≤ ${expansion.toPrecision(2)}, which is ${isMeasured ? "measured" : "assumed"} here,`,
    `and fails with a chance of ${atMost(risk)}.`,
  ].join(" ");
}

export interface CreditWords {
  tag: string;
  clause: string;
  detail: string;
}

export function creditWords({ credit, caveat, check }: Presentation): CreditWords {
  const { source, clause, detail, certified } = credit;
  const bound = certified?.wrongShare;
  const sentences = (...parts: (string | undefined | false)[]): string => parts.filter(Boolean).join(" ");
  return {
    tag: source === "ours" && bound !== undefined ? "Ours" : TAGS[source],
    clause: sentences(
      clause,
      caveat && "An easy graph.",
      bound !== undefined && `Certified: ${atMost(bound)} wrong.`,
    ),
    detail: sentences(detail, caveat, certified && assumptions(certified), check && SELF_CHECK),
  };
}
