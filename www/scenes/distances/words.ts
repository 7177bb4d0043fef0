import type { Method } from "planted-coloring";
import { amount, count, fixed, plural, signed, vertices } from "../../support/format.ts";
import { FLATTENED, shortName } from "../common.ts";
import { type Credit, creditFor } from "../credit.ts";
import type { Story } from "../scene.ts";
import distance from "./distance.tex";
import ideal from "./ideal.tex";
import type { Distances } from "./job.ts";
import { isBlurred, isClear, type Piles } from "./positions.ts";
import { STEP } from "./steps.ts";

export const story: Story = {
  title: "From meetings to positions",
  lead: [
    "Take how much more often than chance the walks of two vertices meet, and magnify it. The result acts like the *dot product* of two arrows: positive if they point the same way, negative if they point apart.",
    "So give each vertex an arrow that fits these numbers. Its tip is the vertex’s *position*, $f$. If all goes well, vertices of one color land together, in a heap.",
    {
      formula: distance,
      legend:
        "For vertices $u$ and $v$, three dot products give the *squared distance* ‖…‖² between their positions. Near should mean the same color.",
    },
  ],
  deeper: [
    "Exactly, the position of $v$ is its row in the $k$ − 1 lowest eigenvectors of the normalized adjacency matrix. Computing those reads the whole graph. The paper’s Algorithm 2 estimates only dot products, from meetings, each divided by the degree of the vertex where it happens.",
    {
      formula: ideal,
      legend:
        "Within a class, and between two, for $k$ equal classes among $n$ vertices. Algorithm 3 takes the median of several estimates. The proof gives up on *bad* vertices, whose degree or exact position strays from their class’s.",
    },
  ],
  lookFor: {
    tiny: "Every vertex is placed. With so few neighbors each, the heaps are loose.",
    sparser: "Fewer neighbors give each vertex a rougher position, so the heaps spread.",
    tooSparse: "The heaps have run together: a position no longer tells a color.",
    poorExpander: "Positions follow the ring, and not the colors.",
    adversary: "The classes were chosen to do harm, and the heaps still stand apart.",
    ambiguous: "Any vertex that two colors fit lands far out, between their heaps.",
    nothing: "There are no classes, so there are no heaps to find.",
    fiveColors: "Five colors make five heaps, all equally far apart in four dimensions.",
    billion: "The same three heaps as for 600 vertices, from a tiny share of the graph.",
  },
};

export const ANOTHER_VERTEX = "Another vertex";

export const STEP_LABELS = [
  "Only numbers",
  "A first arrow",
  "A second arrow",
  "A third arrow",
  "All the others",
  "Their colors",
];

export const CHART = {
  positions: "Positions",
  table: "Dot products",
  column: (name: string): string => `with ${name}`,
  more: (hidden: number): string => (hidden > 0 ? `and ${count(hidden)} more` : ""),
  pairs: "Distances",
  pairsTitle: "Pairs of vertices",
  same: "same color",
  different: "different colors",
  comparison: "Exact",
  estimated: "Estimated, from walks",
  exact: "Exact, from the whole graph",
};

export function gapLabel(piles: Piles | undefined): string[] | undefined {
  if (piles?.typicalDifferent === undefined || isBlurred(piles)) return undefined;
  return ["squared distance", `about ${fixed(piles.typicalDifferent, 1)}`];
}

export function credit(method: Method, isDeep: boolean): Credit {
  const paper = isDeep ? "Algorithm 3." : "Algorithms 2 and 3. The arrows are our drawing of their numbers.";
  return creditFor(method, {
    paper: { detail: paper },
    fast: { detail: "Fast finds the positions first, and these numbers from them." },
  });
}

function outcome({ overview, sampled }: Distances, piles: Piles): string {
  const { k, hasTruth, report } = overview;
  if (report && !hasTruth && isBlurred(piles))
    return `Nothing was planted, and the ${vertices(sampled)} do not part into heaps`;
  if (isBlurred(piles)) return `The ${k} colors run together: near no longer means the same color`;
  if (!isClear(piles)) return `The ${k} colors form heaps, but the heaps touch`;
  return `${vertices(sampled)} land in heaps, one for each color`;
}

/** What the reader is told at each step of the construction. */
export function headline(
  data: Distances,
  piles: Piles | undefined,
  step: number,
  isConstructed: boolean,
): string {
  if (piles && step >= STEP.colors) return outcome(data, piles);
  if (step === 0) return `Can ${count(data.sampled)} arrows have these dot products?`;
  if (step >= STEP.others) return `All ${vertices(data.sampled)} are placed, and no color was looked up`;
  if (!isConstructed) return `Each of the ${vertices(data.sampled)} gets an arrow`;
  if (step === STEP.first) return "A vertex’s dot product with itself is its arrow’s squared length";
  if (step === STEP.second) return "The dot product of 2 arrows sets the angle between them";
  return "Its 2 dot products say how far a third arrow reaches along each of the first 2";
}

function typicalDistances({ typicalSame, typicalDifferent }: Piles): string {
  const parts = [
    typicalSame !== undefined && `${typicalSame < 0 ? "about 0" : fixed(typicalSame)} for the same color`,
    typicalDifferent !== undefined && `${fixed(typicalDifferent)} for different colors`,
  ];
  return `The median squared distance is ${parts.filter(Boolean).join(", and ")}.`;
}

function units({ overview: { k, n, hasTruth } }: Distances): string {
  const colors = hasTruth ? "" : " The colors are the oracle’s own answers.";
  return `The unit is k/n, for k = ${k} colors and n = ${amount(n)} vertices.${colors}`;
}

export function caption(data: Distances, piles: Piles | undefined, step: number): string {
  if (piles && step >= STEP.colors) return `${typicalDistances(piles)} ${units(data)}`;
  const [[own = 0, mutual = 0] = []] = data.dotProducts;
  const [first = "", second = first] = data.names.map(shortName);
  return `Vertex ${first} has the dot product ${signed(own)} with itself, and ${signed(mutual)} with vertex ${second}. ${units(data)}`;
}

export function description(data: Distances, piles: Piles | undefined, chosen: number): string {
  const [first, second, name] = [0, 1, chosen].map((index) => shortName(data.names[index] ?? ""));
  const [withFirst, withSecond = 0] = data.dotProducts[chosen] ?? [];
  return [
    `A table of dot products, and ${vertices(data.sampled)} as arrows from one point.`,
    withFirst !== undefined &&
      `Vertex ${name} has ${signed(withFirst)} with vertex ${first} and ${signed(withSecond)} with vertex ${second}.`,
    piles && `${outcome(data, piles)}. ${typicalDistances(piles)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where the picture is not the construction that the story tells of. */
export function notes({ overview: { k } }: Distances, isConstructed: boolean): string[] {
  if (k > 3) return [FLATTENED];
  if (k === 2) return ["With two colors all arrows lie on one line. The picture spreads them out sideways."];
  if (isConstructed) return [];
  return ["The first two arrows do not span a plane here, so the picture goes by squared distances instead."];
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
    caption: [typicalDistances(piles), gap, units(data), badVertices(data)].filter(Boolean).join(" "),
    description: `A histogram of estimated squared distances, for ${plural(same.length, "pair")} of one color and ${count(different.length)} of two. ${typicalDistances(piles)} Beside it are the estimated positions${data.exact ? " and the exact ones" : ""}.`,
  };
}
