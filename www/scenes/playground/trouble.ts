/** The first stage of a run that went wrong. It is told with the hidden coloring, which the oracle never sees. */

import { LARGEST_THRESHOLD } from "../../draw/gap.ts";
import type { Remedy } from "../../model/remedies.ts";
import { fixed, plural } from "../../support/format.ts";
import { GOOD_SHARE } from "../shared/common.ts";
import { type Sorting, workingRange } from "../shared/sorting.ts";
import type { Run } from "./job.ts";

export const [WALKS, DISTANCES, SIMILARITY] = [0, 1, 2];

export interface Trouble {
  text: string;
  /** The view that shows it. */
  chart: number;
  /** A threshold that would do, if that is all that is wrong. */
  offer?: Remedy;
}

export const isRecovered = ({ answers, vertices, check }: Run): boolean =>
  answers?.wrong
    ? answers.wrong.length <= (1 - GOOD_SHARE) * vertices.length
    : check?.verdict === "recovered";

function withThreshold(run: Run, sorting: Sorting, [from, to]: [number, number]): Trouble {
  const { groups, outcome } = sorting;
  const threshold = Number(((from + to) / 2).toFixed(2));
  const isUnmoved = Math.abs(Number(sorting.threshold) - 1 / 3) < 0.01;
  const subject = isUnmoved ? "On this graph the paper’s threshold" : "The threshold";
  const fault =
    outcome === "tooMany" ? "too low, so a class falls apart" : "too high, so classes run together";
  return {
    text: `${subject} is ${fault}: it finds ${plural(groups.length, "representative")} for ${run.overview.k} colors.`,
    chart: SIMILARITY,
    offer: { label: `Try a threshold of ${fixed(threshold)}`, patch: { threshold } },
  };
}

function withoutTruth({ overview, check }: Run, { groups }: Sorting): Trouble | undefined {
  if (!check || check.verdict === "recovered") return undefined;
  const found = plural(groups.length, "group");
  if (overview.report)
    return {
      text: `Nothing was planted, so the distances show no classes. The sample forms ${found}.`,
      chart: DISTANCES,
    };
  return groups.length === overview.k
    ? { text: "The answers do not fit the edges well enough to be a coloring.", chart: WALKS }
    : { text: `The sample forms ${found}, and not ${overview.k}.`, chart: SIMILARITY };
}

function firstFault(run: Run, sorting: Sorting): Trouble {
  const { overview, classes, answers } = run;
  const isPaper = overview.parameters.method === "paper";
  if (new Set(classes).size < overview.k)
    return { text: "The sample has missed a color, so that color has no representative.", chart: SIMILARITY };

  const working = isPaper && sorting.outcome !== "right" ? workingRange(run) : undefined;
  if (working) return withThreshold(run, sorting, working);
  if (sorting.outcome !== "right")
    return {
      text: isPaper
        ? `The distances fail: no threshold up to ${LARGEST_THRESHOLD} sorts the sample by color.`
        : "The distances fail: near and far no longer tell the colors apart.",
      chart: DISTANCES,
    };
  return {
    text: `The sample was sorted well, but the walks of ${plural(answers?.wrong?.length ?? 0, "query", "queries")} point to another color.`,
    chart: WALKS,
  };
}

export function troubleIn(run: Run, sorting: Sorting): Trouble | undefined {
  const { hasTruth, k } = run.overview;
  if (!hasTruth) return withoutTruth(run, sorting);
  if (!isRecovered(run)) return firstFault(run, sorting);
  if (sorting.groups.length === k) return undefined;
  const fault = firstFault(run, sorting);
  const cause = fault.offer ? "The threshold is too low" : "A few distances are off";
  const text = `${cause}, so there are ${sorting.groups.length} representatives. Luckily, the first ${k} have different colors.`;
  return { ...fault, text };
}
