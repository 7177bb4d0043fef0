/** Who is behind what a figure shows. It is part of the figure: on the page, on a slide and in a file. */
import type { Method } from "planted-coloring";
import type { Presentation } from "./scene.ts";

export interface Credit {
  source: keyof typeof SOURCES;
  /** What ran, in a few words. Anything that makes this case easier than the general one belongs here. */
  detail: string;
}

const SOURCES = {
  paper: "The paper’s method",
  ours: "Ours, unproved",
  both: "The paper’s and ours",
  model: "The paper’s model",
  exact: "From the whole graph",
};

const SELF_CHECK = "The self-check is ours, and unproved.";

/** The credit for a run of `method`, given what each method would have done. */
export function creditFor(method: Method, details: Record<Method, string>): Credit {
  return { source: method === "paper" ? "paper" : "ours", detail: details[method] };
}

export function creditWords({ credit, caveat, check }: Presentation): { source: string; detail: string } {
  const detail = [credit.detail, caveat, check && SELF_CHECK].filter(Boolean).join(" ");
  return { source: SOURCES[credit.source], detail };
}
