import type { Method } from "planted-coloring";
import { clipped, count, fixed, plural, sentences, signed, vertices } from "../../support/format.ts";
import { distanceText } from "../shared/common.ts";
import { type Credit, creditFor } from "../shared/credit.ts";
import type { Distances, Member, Pair } from "./job.ts";
import type { PairPicture } from "./pair.ts";
import { isBlurred, isClear, type Piles } from "./positions.ts";
import { STEP } from "./steps.ts";

/** Two of them must fit beside a bar. */
const LONGEST_NAME = 11;

export const ANOTHER_PAIR = "Another pair";

export const STEP_LABELS = ["Two vertices", "Their meetings", "Their distance", "All pairs"];

export const CHART = {
  pair: { name: "One pair", title: "One pair", note: "how often walks meet" },
  map: (isPlaced: boolean) => ({
    name: "Map",
    title: isPlaced ? "Placed by spectral distance" : "Vertices",
  }),
  pairs: { name: "Distances", title: "Spectral distances of all pairs" },
  same: "same color",
  different: "different colors",
  comparison: "Exact",
  estimated: "Estimated, from walks",
  exact: "Exact, from the whole graph",
};

export const nameOf = ({ name }: Pick<Member, "name">): string => clipped(name, LONGEST_NAME);

export function credit(method: Method): Credit {
  return creditFor(method, {
    paper: {
      detail:
        "Algorithms 2 and 3, and Algorithm 5’s threshold of 1/3, which leaves its proof room for errors. The upper bar adds each vertex’s dot product with itself, and the lower is twice their mutual one. Each is the median of three estimates, where the oracle takes the median of three distances. The map is our drawing of its numbers.",
    },
    fast: {
      clause: "Fast, our quicker variant, with its own threshold.",
      detail: "Fast finds the positions first, and these numbers from them.",
    },
  });
}

const distanceOf = ({ u, v, mutual }: Pair): number => u.own + v.own - 2 * mutual;

function verdict({ threshold, overview }: Distances, pair: Pair): string {
  const isNear = distanceOf(pair) <= threshold;
  const isWrong = overview.hasTruth && isNear !== (pair.u.color === pair.v.color);
  return `${distanceText(distanceOf(pair))}: ${isNear ? CHART.same : CHART.different}${isWrong ? " (wrong)" : ""}`;
}

export function pairPicture(data: Distances, pair: Pair): Omit<PairPicture, "piles"> {
  const [u, v] = [nameOf(pair.u), nameOf(pair.v)];
  return {
    bars: [
      { label: "from the same vertex", value: pair.u.own + pair.v.own },
      { label: `from ${u} and ${v}`, value: 2 * pair.mutual },
    ],
    verdict: verdict(data, pair),
    threshold: data.threshold,
    labels: { chance: "chance", threshold: "threshold", gap: "distance" },
  };
}

function outcome({ overview, sampled }: Distances, piles: Piles, isMapAlone = false): string {
  const { k, hasTruth, report } = overview;
  if (report && !hasTruth && isBlurred(piles))
    return `Nothing was planted, and the ${vertices(sampled)} do not part into heaps`;
  if (isBlurred(piles)) return `The ${k} colors run together: near no longer means the same color`;
  if (!isClear(piles)) return "Near mostly means the same color, but some pairs stray";
  if (!hasTruth) return `The oracle’s ${k} groups lie apart`;
  if (isMapAlone) return `Near means the same color: ${vertices(sampled)} land in ${k} heaps`;
  return "Near means the same color, and far means different colors";
}

function typicalDistances({ overview }: Distances, { typicalSame, typicalDifferent }: Piles): string {
  const parts = [
    typicalSame !== undefined && `${distanceText(typicalSame)} for the same color`,
    typicalDifferent !== undefined && `${distanceText(typicalDifferent)} for different colors`,
  ];
  const colors = overview.hasTruth ? "" : " The colors are the oracle’s own answers.";
  return `The median distance is ${parts.filter(Boolean).join(", and ")}.${colors}`;
}

function shortfall({ threshold }: Distances, pair: Pair): string {
  const howOften = distanceOf(pair) <= threshold ? "about as often as" : "less often than";
  return `Walks from ${nameOf(pair.u)} and ${nameOf(pair.v)} meet ${howOften} walks from one vertex. The shortfall is their distance.`;
}

export function narration(
  data: Distances,
  piles: Piles,
  pair: Pair,
  step: number,
  isMapAlone: boolean,
): { headline: string; caption: string } {
  if (step >= STEP.all)
    return { headline: outcome(data, piles, isMapAlone), caption: typicalDistances(data, piles) };
  const headlines = [
    `Do vertices ${nameOf(pair.u)} and ${nameOf(pair.v)} share a color?`,
    "Count how often their walks meet",
    `Their spectral distance is ${verdict(data, pair)}`,
  ];
  return {
    headline: headlines[step] ?? "",
    caption:
      step < STEP.distance
        ? "The yardstick is how often two batches of walks from one vertex meet."
        : shortfall(data, pair),
  };
}

export function description(data: Distances, piles: Piles, pair: Pair): string {
  const bars = pairPicture(data, pair).bars.map(({ label, value }) => `${label} ${signed(value)}`);
  return `Scaled meetings beyond chance: ${bars.join(", ")}. Their distance is ${verdict(data, pair)}. ${outcome(data, piles)}. ${typicalDistances(data, piles)}`;
}

function badVertices({ bad }: Distances): string {
  if (!bad) return "";
  if (bad.vertices.length === 0) return "No vertex of this graph is bad.";
  return `Rings mark bad vertices, of which the graph has ${count(bad.vertices.length)}.`;
}

/** Under "Go deeper", where the estimates stand beside the exact values. */
export function comparison(data: Distances, piles: Piles) {
  const { same, different, error } = piles;
  const gap = error === undefined ? "" : `An estimate is typically off by ${fixed(error)}.`;
  return {
    headline: outcome(data, piles),
    caption: sentences(typicalDistances(data, piles), gap, badVertices(data)),
    description: `A histogram of estimated squared distances, for ${plural(same.length, "pair")} of one color and ${count(different.length)} of two. ${typicalDistances(data, piles)} Beside it are the estimated positions${data.exact ? " and the exact ones" : ""}.`,
  };
}
