import type { Method } from "planted-coloring";
import { amount, colorName, count, fixed, plural, vertices } from "../../support/format.ts";
import { shortName } from "../common.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import type { Gap } from "./gap.ts";
import type { Build, Group } from "./job.ts";
import type { Sorting } from "./sorting.ts";
import threshold from "./threshold.tex";

const SAMPLE =
  "Before it answers anything, the oracle must learn where the heaps are. This is the *build*. It draws a *sample* of random vertices.";

const LEADS: Record<Method, Story["lead"]> = {
  paper: [
    SAMPLE,
    "It joins two of them if their squared distance is within a *threshold*. Then it picks one as a *representative*, takes it away with all that are joined to it, and repeats. If all goes well, each color gets one.",
    {
      formula: threshold,
      legend: "The paper’s threshold, for $k$ colors and $n$ vertices. Drag it, and see what breaks.",
    },
  ],
  fast: [
    SAMPLE,
    "Our fast method splits the sample as a whole into $k$ groups of nearby positions, and marks the *center* of each with a cross. The member nearest to it is the group’s *representative*.",
    "The paper instead joins each pair whose squared distance is within a *threshold*, and peels off groups. Move the slider to try that on these distances.",
  ],
};

const DEEPER = [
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
  pairs: "Pairs",
  pairsTitle: "Pairs in the sample",
};

export function sampleTitle({ threshold, isWhatIf }: Sorting): string {
  if (threshold === undefined) return "The sample, split as a whole";
  return isWhatIf ? "What if: the similarity graph" : "The similarity graph";
}

export function gapLabels({ overview }: Build, { isWhatIf }: Sorting): Gap["labels"] {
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
  if (overview.parameters.method === "paper") {
    const detail = isWhatIf
      ? "A what-if: Algorithm 5 at a threshold that the oracle did not use."
      : "Algorithm 5, as it ran.";
    return { source: "paper", detail };
  }
  return isWhatIf
    ? {
        source: "both",
        detail: "A what-if that the oracle never ran: Algorithm 5 on the unproved distances of fast.",
      }
    : { source: "ours", detail: "The fast method’s build, as it ran, in place of Algorithm 5." };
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

/** `isDone`: the timeline has come to the representatives. */
export function headline(build: Build, sorting: Sorting, isDone: boolean): string {
  if (sorting.isWhatIf)
    return `What if the threshold were ${fixed(sorting.threshold ?? 0)}? Then ${result(build, sorting)}`;
  if (!isDone) return `Which of these ${vertices(build.sample.length)} share a color?`;
  return `The build finds ${result(build, sorting)}`;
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

export function caption(
  build: Build,
  sorting: Sorting,
  joined: number,
  working: [number, number] | undefined,
): string {
  const { sample, overview, groups } = build;
  const pairs = plural((sample.length * (sample.length - 1)) / 2, "pair");
  const cost = `The build took ${plural(overview.buildProbes, "probe")}.`;
  const sentences =
    sorting.threshold === undefined
      ? [
          `From the meetings of its ${pairs}, the sample of ${count(sample.length)} among ${amount(overview.n)} vertices is split into groups of ${sizesOf(groups)}.`,
          lesson(build, sorting),
          cost,
        ]
      : [
          `Of the sample’s ${pairs}, the threshold joins ${count(joined)}.`,
          lesson(build, sorting),
          workingThresholds(build, working),
          sorting.isWhatIf ? `The oracle itself has ${plural(groups.length, "representative")}.` : cost,
        ];
  return sentences.filter(Boolean).join(" ");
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
  return `${picture}${whatIf} The oracle’s representatives are the vertices ${namesOf(groups)}. A histogram shows the squared distances of all pairs.`;
}
