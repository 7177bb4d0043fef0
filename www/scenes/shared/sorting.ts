/** The sorting of the sample that is on show: the oracle's own, or a what-if. */
import { greatest, least, range } from "d3-array";
import type { Build, Group } from "./sample.ts";

export interface Pair {
  ends: [number, number];
  distance: number;
  isSame: boolean;
}

export function pairsOf({ sample: { length }, distances, classes }: Build): Pair[] {
  return range(length).flatMap((a) =>
    range(a).map((b) => ({
      ends: [a, b],
      distance: distances[a * length + b] ?? 0,
      isSame: classes[a] === classes[b],
    })),
  );
}

export interface Sorting {
  /** Pairs within it are joined and then peeled. `fast`'s own run has none. */
  threshold: number | undefined;
  isWhatIf: boolean;
  groups: Group[];
  /** For each group. One that repeats a color, or comes after the k-th, has none. */
  colors: (number | undefined)[];
  outcome: "right" | "tooMany" | "tooFew" | "mixed";
}

function outcomeOf({ classes, overview: { k } }: Build, groups: Group[]): Sorting["outcome"] {
  if (groups.length !== k) return groups.length > k ? "tooMany" : "tooFew";
  const isPure = (group: Group): boolean => new Set(group.map((member) => classes[member])).size === 1;
  return new Set(classes).size === k && groups.every(isPure) ? "right" : "mixed";
}

/** The first group to reach one of the oracle's own takes its color. */
function colorsOf({ groups: own, palette }: Build, groups: Group[]): Sorting["colors"] {
  const wanted = groups.map(([first = 0]) => palette[own.findIndex((group) => group.includes(first))]);
  return wanted.map((color, index) => (wanted.indexOf(color) === index ? color : undefined));
}

export function sortingAt(build: Build, asked: number | undefined): Sorting {
  const nearest =
    asked === undefined ? asked : least(build.whatIfs, (each) => Math.abs(each.threshold - asked));
  const isMoved = nearest !== undefined && !(Math.abs(nearest.threshold - Number(build.ownThreshold)) < 1e-6);
  const { threshold, groups } = isMoved ? nearest : { threshold: build.ownThreshold, groups: build.groups };
  // The paper's build is this very peeling at any threshold, but that of `fast` has none.
  const isWhatIf = isMoved && build.ownThreshold === undefined;
  return { threshold, isWhatIf, groups, colors: colorsOf(build, groups), outcome: outcomeOf(build, groups) };
}

/** The longest run of thresholds at which peeling gives one group for each class. */
export function workingRange(build: Build): [number, number] | undefined {
  const runs: [number, number][] = [];
  let current: [number, number] | undefined;
  for (const { threshold, groups } of build.whatIfs) {
    if (outcomeOf(build, groups) !== "right") current = undefined;
    else if (current) current[1] = threshold;
    else {
      current = [threshold, threshold];
      runs.push(current);
    }
  }
  return greatest(runs, ([from, to]) => to - from);
}
