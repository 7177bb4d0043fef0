import type { Method } from "planted-coloring";
import { colorName, fixed, plural, sentences, vertices } from "../../support/format.ts";
import { shortName } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import type { Build, Group } from "../shared/sample.ts";
import type { Sorting } from "../shared/sorting.ts";

export const SLIDER: Record<Method, string> = { paper: "Threshold", fast: "Try threshold" };
export const BACK = "Back to what really ran";

export const CHART = {
  sample: "Similarity graph",
  joined: "a line joins two sampled vertices within the threshold",
  pairs: "Pairs",
  pairsTitle: "Spectral distances of the pairs",
};

export function sampleTitle({ threshold, isWhatIf }: Sorting): string {
  if (threshold === undefined) return "The sample, split as a whole";
  return isWhatIf ? "What if: the similarity graph" : "The similarity graph";
}

export function gapLabels(
  { overview }: Build,
  { isWhatIf }: Sorting,
): Record<"same" | "different" | "threshold", string> {
  const kind = overview.hasTruth ? "color" : "group";
  return {
    same: `same ${kind}`,
    different: `different ${kind}s`,
    threshold: isWhatIf ? "what if" : "threshold",
  };
}

export function groupLabel({ names }: Build, [first = 0]: Group, color: number | undefined): string {
  return color === undefined ? "one too many" : `${colorName(color)}: ${shortName(names[first] ?? "")}`;
}

export const SPLIT_STEPS = ["A random sample", "Its positions", "Split into groups", "The centers"];

/** With `shown` steps for the `found` representatives, the last step takes all that are left. */
export function peelingSteps(shown: number, found: number): string[] {
  const rounds = Array.from({ length: shown }, (_, round) =>
    round === shown - 1 && found > shown ? "All the rest" : `Representative ${round + 1}`,
  );
  return ["A random sample", "Near pairs joined", "Untangled", ...rounds];
}

export function credit({ overview }: Build, { isWhatIf }: Sorting): Credit {
  const cost = `The build took ${plural(overview.buildProbes, "probe")}.`;
  if (overview.parameters.method === "paper")
    return { source: "paper", detail: `Algorithm 5, as it ran. ${cost}` };
  return isWhatIf
    ? {
        source: "both",
        clause: "A what-if.",
        detail: "The oracle never ran this: Algorithm 5 on the unproved distances of Fast.",
      }
    : {
        source: "ours",
        clause: "Our quicker variant.",
        detail: `Its build, as it ran, in place of Algorithm 5. ${cost}`,
      };
}

function result(
  { overview: { k, hasTruth, report }, misplaced }: Build,
  { groups, outcome, isWhatIf }: Sorting,
): string {
  const found = plural(groups.length, "representative");
  if (report && !hasTruth) return `${found}, where nothing was planted`;
  if (outcome === "right" && hasTruth) return `${found}, one for each color`;
  if (outcome !== "mixed") return `${found} for ${k} colors`;
  return isWhatIf || misplaced.length === 0
    ? `${found}, but mixed groups`
    : `${found}, but ${vertices(misplaced.length)} in the wrong group`;
}

/** The steps before the representatives, after the first. */
const UNDER_WAY = {
  peeling: ["Join every pair within the threshold", "Untangle them, and see who belongs together"],
  split: ["Place them by their distances", "Split them into nearby groups"],
};

export function headline(build: Build, sorting: Sorting, step: number, lastStep: number): string {
  if (sorting.isWhatIf)
    return `What if the threshold were ${fixed(sorting.threshold ?? 0)}? Then ${result(build, sorting)}`;
  if (step === 0) return `Which of these ${vertices(build.sample.length)} share a color?`;
  if (step >= lastStep) return `The build finds ${result(build, sorting)}`;
  const underWay = UNDER_WAY[sorting.threshold === undefined ? "split" : "peeling"];
  return underWay[step - 1] ?? "Pick a representative, and set its group aside";
}

function lesson({ overview: { hasTruth, k }, classes }: Build, { outcome, threshold }: Sorting): string {
  if (!hasTruth)
    return threshold === undefined ? `Fast aims for ${k} groups, whether or not the graph has them.` : "";
  if (new Set(classes).size < k) return "The sample has missed a color.";
  if (threshold === undefined) return outcome === "mixed" ? "Rings mark the members of another color." : "";
  return {
    right: "",
    tooMany: "A color falls apart, and red marks each representative too many.",
    tooFew: "Colors run together.",
    mixed: "",
  }[outcome];
}

function workingThresholds({ overview }: Build, working: [number, number] | undefined): string {
  if (!overview.hasTruth) return "";
  if (!working) return "No threshold would sort this sample by color.";
  const [from, to] = working.map((each) => fixed(each));
  return from === to
    ? `A threshold of ${from} would sort this sample by color.`
    : `Any threshold from ${from} to ${to} would sort this sample by color.`;
}

export function caption(build: Build, sorting: Sorting, working: [number, number] | undefined): string {
  const sizes = `The sample falls into groups of ${sizesOf(sorting.groups)}.`;
  const thresholds = sorting.threshold === undefined ? "" : workingThresholds(build, working);
  return sentences(lesson(build, sorting), thresholds || sizes);
}

function sizesOf(groups: Group[]): string {
  const sizes = groups.map(({ length }) => length);
  return sizes.length > 8 ? `${Math.min(...sizes)} to ${Math.max(...sizes)}` : listed(sizes.map(String));
}

function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function description({ names, sample, groups }: Build, sorting: Sorting): string {
  const namesOf = (some: Group[]): string =>
    some.map(([first = 0]) => shortName(names[first] ?? "")).join(", ");
  const picture =
    sorting.threshold === undefined
      ? `A sample of ${vertices(sample.length)} at their positions, split as a whole into groups of ${sizesOf(groups)}, each with its center.`
      : `The similarity graph on a sample of ${vertices(sample.length)}, from which groups of ${sizesOf(sorting.groups)} are peeled.`;
  const whatIf = sorting.isWhatIf ? ` This is a what-if, which would pick ${namesOf(sorting.groups)}.` : "";
  return `${picture}${whatIf} The oracle’s representatives are the vertices ${namesOf(sorting.isWhatIf ? groups : sorting.groups)}. A histogram shows the distances of all pairs.`;
}
