import { colorName, count, fixed, percent } from "../../support/format.ts";
import { type Credit, creditFor } from "../credit.ts";
import type { Presentation, Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Measurement, Proof } from "./job.ts";

type Narration = Pick<Presentation, "headline" | "caption" | "credit">;

/** Up to this share, strays are "few", and wrong answers leave the coloring found. */
const FEW = 0.1;
/** The two lowest eigenvalues stand apart if they are this many times any other, in size. */
const APART = 1.5;

export const story: Story = {
  title: "What the paper proves",
  lead: [
    "*Theorem 1.1.* Let an opponent plant equal classes in a good enough expander, leaving each vertex a share of its edges. In nine runs of ten, the oracle gets nearly every vertex right, in sublinear time:",
    {
      formula,
      legend:
        "Time is for the build and each query. It nears √$n$ only as $λ$/$d$ nears 0. O hides large constants, and the number of colors is fixed.",
    },
    "*Why?* Whatever the opponent does, color is what walks forget last. So walks from nearly every vertex end up like those of its class, and meetings measure that.",
  ],
  deeper: [
    "The number of colors is a constant of at least 3, $d$ is above some constant, and the algorithm is told $d$, $λ$ and the number of edges. Answers are right up to a renaming of the colors.",
    "O hides a constant factor, and Õ also factors of log $n$. The paper names none of them, so the theorem gives no number for any one graph. The charts show runs.",
    "The proof calls a stray vertex *bad*, and promises nothing for it. Many get the right color all the same. The *classical* algorithm is older than the paper, and reads every edge.",
    "Even with every edge read, exact recovery is NP-hard, as David and Feige showed in a nearly identical model.",
  ],
};

export const labels = {
  chart: "Proof",
  steps: "Steps of the proof",
  classes: "Classes",
  degree: "Degree",
  factor: "eigenvalue: what a step multiplies it by",
  pile: "all other patterns",
  outliers: "these two",
  ambiguous: "ambiguous",
  strips: "The two patterns that fade slowest",
  stripsNote: "A pattern gives each vertex a height.",
  position: "A vertex, with its two heights as coordinates",
  near: "Close to the center of its class",
  stray: "A stray: too far out, or with an unusual degree",
  measured: "From a vertex’s true position to where walks measure it",
  border: "Where the oracle’s answer changes",
  wrong: "A wrong answer",
};

export const steps = ["Host", "1. Color fades slowest", "2. Few vertices stray", "3. Walks measure it"];
export const plantings = { random: "Random", spectral: "Clustered", ambiguous: "Ambiguous" };

export const pileNote = (ratio: number, planted: number): string =>
  planted < 0.5 ? `within λ/d = ${fixed(ratio)} of 0` : "noise, which soon fades";

export const classesWords: Record<Proof["planting"], string> = {
  random: "Random classes, an easy case.",
  spectral: "An opponent’s classes, with extra edges inside.",
  ambiguous: "An opponent’s classes, with ambiguous vertices.",
};

const graphWords = ({ colors, d, ratio }: Proof): string =>
  `${count(colors.length)} vertices, 3 colors, and a random host of degree ${d}, with a measured λ/d of ${fixed(ratio)}.`;

function exact(proof: Proof, lemma: string, detail: string): Credit {
  return {
    source: "exact",
    clause: `${lemma} ${classesWords[proof.planting]}`,
    detail: `${graphWords(proof)} ${detail}`,
  };
}

const PATTERNS =
  "The patterns are the eigenvectors of the normalized adjacency matrix, without the constant one. The pile is an estimate, the two dots are exact, and the motion between host and planted graph is only a blend.";

const noiseOf = ({ planted: { bulk } }: Proof): number => Math.max(-bulk.lower, bulk.upper);

function onHost(proof: Proof): Narration {
  return {
    headline: `Before planting, every pattern fades fast: λ/d = ${fixed(proof.ratio)}`,
    caption:
      "Place was one pattern. Each step of a walk keeps at most λ/d of it, and of every other. Even the slowest two know nothing of the classes.",
    credit: exact(proof, "Definition 3.1.", PATTERNS),
  };
}

function onEigenvalues(proof: Proof): Narration {
  const [first = 0, second = 0] = proof.planted.lowest;
  return {
    headline:
      -second >= APART * noiseOf(proof)
        ? "Planting pulls out two slow patterns, and they are the colors"
        : `At λ/d = ${fixed(proof.ratio)}, the colors barely stand out from the noise`,
    caption: `Whatever the classes, every step must leave home. So two patterns swing, by factors of ${fixed(first)} and ${fixed(second)} a step. Expansion keeps all other such factors, or eigenvalues, within ${fixed(noiseOf(proof))} of 0.`,
    credit: exact(proof, "Lemma 5.2.", PATTERNS),
  };
}

function onStrays(proof: Proof): Narration {
  const share = proof.bad.length / proof.colors.length;
  const strays =
    share === 0
      ? "no vertex strays"
      : `${share <= FEW ? "only " : ""}${percent(share)} of the vertices stray`;
  return {
    headline: `At λ/d = ${fixed(proof.ratio)}, ${strays} from ${share === 0 ? "its" : "their"} class`,
    caption:
      "A vertex strays if its neighbors are lopsided, as an ambiguous one’s are. The proof gives up on strays, but the smaller λ/d, the less room there is for them. Try another degree.",
    credit: exact(proof, "Lemma 5.6.", "The strays are the bad vertices of Definition 5.5."),
  };
}

function onWalks(proof: Proof, { method, answers }: Measurement, isPlaced: boolean): Narration {
  const right = answers.filter(({ isRight }) => isRight).length;
  const tally = `${right} of ${answers.length}`;
  const isFound = isPlaced && right >= (1 - FEW) * answers.length;
  return {
    headline: isFound
      ? `Walks measure positions well enough: ${tally} are right`
      : `This run fails: ${tally} answers are right`,
    caption: isPlaced
      ? "A few steps erase the noise and leave the two slow patterns. So meetings measure a position, and need only be finer than the gap between classes."
      : "The oracle’s representatives are not one from each class, so the vertices are drawn at their true positions. Even the theorem lets some runs fail.",
    credit: creditFor(method, {
      paper: {
        clause: `Lemma 4.1. ${classesWords[proof.planting]}`,
        detail: `${graphWords(proof)} Each vertex is placed by its measured distances to the representatives (Lemma 4.2), with far fewer walks than the proof asks for.`,
      },
      fast: {
        clause: "The paper’s walks would be too many here.",
        detail: `${graphWords(proof)} Each vertex is placed by its measured distances to the oracle’s three groups.`,
      },
    }),
  };
}

export function neighborsOf({ neighborCounts }: Proof, vertex: number): string {
  const counts = (neighborCounts[vertex] ?? []).map((number, color) => `${number} ${colorName(color)}`);
  return `Neighbors: ${counts.join(", ")}`;
}

export function narration(proof: Proof, step: number, isPlaced: boolean): Narration {
  if (step >= 3 && proof.measurement) return onWalks(proof, proof.measurement, isPlaced);
  if (step >= 3) return { ...onStrays(proof), headline: "The walks are under way…", caption: "" };
  return ([onHost, onEigenvalues][step] ?? onStrays)(proof);
}

export function description(proof: Proof, step: number, { headline }: Narration): string {
  const pictures = [
    "The eigenvalues of the host form one pile around 0. Its two slowest patterns show no trace of the classes.",
    "Two eigenvalues lie to the left of the pile around 0. Each of their patterns is nearly level within a class.",
    `The two patterns place the vertices in a plane, in one cluster for each class. ${proof.bad.length} are strays.`,
    "A line leads from the true position of each vertex in a sample to its measured one.",
  ];
  return `${graphWords(proof)} ${pictures[step] ?? ""} ${headline}.`;
}
