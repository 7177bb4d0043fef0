import type { Method } from "planted-coloring";
import { colorName, fixed, plural, vertices } from "../../support/format.ts";
import { shortName } from "../common.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import type { Gap } from "./gap.ts";
import type { Build, Group } from "./job.ts";
import type { Sorting } from "./sorting.ts";
import threshold from "./threshold.tex";

const SAMPLE =
  "To name a color, the oracle needs an example of each. It finds them once, in a small random sample. That is the *build*.";

const LEADS: Record<Method, Story["lead"]> = {
  paper: [
    SAMPLE,
    "It joins every pair within the threshold. Then it picks a vertex as a *representative*, sets its whole group aside, and repeats. Drag the threshold, and see what breaks.",
    "*Fast*, our unproved variant, keeps the whole groups instead, which saves walks. It drew the opening picture.",
  ],
  fast: [
    SAMPLE,
    "Our unproved variant, Fast, splits the sample as a whole into nearby groups. A cross marks each center, and the nearest member is its *representative*.",
    "The paper instead joins pairs within a threshold. Move the slider to try that.",
  ],
};

const DEEPER = [
  { formula: threshold, legend: "The paper’s threshold, for $k$ colors and $n$ vertices." },
  "Algorithm 5 samples 10 $k$ ln $k$ vertices, repeats allowed, whatever the size of the graph. That likely hits every class and, on a very good expander, misses the vertices on which the proof gives up.",
  "The joined pairs form the *similarity graph*. The proof shows that it is likely to be $k$ separate cliques, so it does not matter which member is picked. One stray pair can spoil that.",
  "Fast clusters the top eigenvectors of the table of meetings by $k$-means, and walks more if the groups are unclear. The positions shown are worked out after that split, and no query uses its representatives.",
];

const LOOK_FOR: Story["lookFor"] = {
  tiny: "The heaps are loose, so the two piles of pairs come close, or touch.",
  sparser: "The piles of pairs overlap, and the sample as a whole still splits.",
  tooSparse: "The two piles of pairs lie on each other, and no threshold parts them.",
  poorExpander: "The groups do not follow the colors.",
  adversary: "The two piles of pairs are wider than on the standard graph.",
  ambiguous: "So few vertices fit two colors that a small sample often misses them all.",
  nothing: "The paper’s method finds a single group. Fast makes three whatever it is given.",
  fiveColors: "More colors need a larger sample.",
  billion: "The sample is a few hundred vertices at most, out of a billion.",
};

export function story(method: Method): Story {
  return { title: "One vertex for each color", lead: LEADS[method], deeper: DEEPER, lookFor: LOOK_FOR };
}

export const SLIDER: Record<Method, string> = { paper: "Threshold", fast: "Try threshold" };
export const BACK = "Back to what really ran";

export const CHART = {
  sample: "Sample",
  joined: "lines mean “judged alike”, and are not edges",
  pairs: "Pairs",
  pairsTitle: "Its pairs, by distance",
};

export function sampleTitle({ threshold, isWhatIf }: Sorting): string {
  if (threshold === undefined) return "The sample, split as a whole";
  return isWhatIf ? "What if: the sample" : "The sample";
}

export function gapLabels({ overview }: Build, { isWhatIf }: Sorting): Gap["labels"] {
  const kind = overview.hasTruth ? "color" : "group";
  return {
    same: `same ${kind}`,
    different: `different ${kind}s`,
    threshold: isWhatIf ? "what if" : "threshold",
  };
}

export function groupLabel(
  { names, overview: { k } }: Build,
  [first = 0]: Group,
  color: number | undefined,
): string {
  return color === undefined
    ? "one too many"
    : `${colorName(color)}: ${k <= 3 ? "vertex " : ""}${shortName(names[first] ?? "")}`;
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
  if (overview.parameters.method === "paper") {
    return isWhatIf
      ? {
          source: "paper",
          clause: "A what-if.",
          detail: "Algorithm 5, at a threshold that the oracle did not use.",
        }
      : { source: "paper", detail: `Algorithm 5, as it ran. ${cost}` };
  }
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
  return [lesson(build, sorting), thresholds || sizes].filter(Boolean).join(" ");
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
  return `${picture}${whatIf} The oracle’s representatives are the vertices ${namesOf(groups)}. A histogram shows the distances of all pairs.`;
}
