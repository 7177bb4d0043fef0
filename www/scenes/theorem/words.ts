import { count, fixed, percent } from "../../support/format.ts";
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
    "*Theorem 1.1.* Let an opponent plant equal classes in a good enough expander, leaving each vertex a share of its edges. In nine runs of ten, the oracle is still right about nearly every vertex.",
    {
      formula,
      legend:
        "For the build and each query, with a fixed number of colors. O hides constants, large ones. Only as $λ$/$d$ nears 0 does the time near √$n$.",
    },
    "*Why?* Whatever the opponent does, color is what walks forget last. That puts nearly every vertex close to its class, and walks can measure how close.",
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
  factor: "what one step does to a pattern",
  pile: "place, and other noise",
  outliers: "color",
  strips: "The two patterns that fade slowest",
  stripsNote: "A dot’s height is one vertex’s number.",
  position: "A vertex, with its two numbers as coordinates",
  near: "Close to the center of its class",
  stray: "A stray: too far out, or of an odd degree",
  measured: "From a vertex’s true position to where walks measure it",
  border: "Where the oracle’s answer changes",
  wrong: "A wrong answer",
};

export const claims = {
  1: "1. Color fades slowest",
  2: "2. Few vertices stray",
  3: "3. Walks measure the rest",
};
export const steps = ["The host", ...Object.values(claims)];
export const plantings = { random: "Random", spectral: "Clustered", ambiguous: "Ambiguous" };

export const pileNote = (ratio: number, planted: number): string =>
  planted < 0.5 ? `within λ/d = ${fixed(ratio)} of 0` : "still near 0";

export const classesWords: Record<Proof["planting"], string> = {
  random: "Random classes, an easy case.",
  spectral: "An opponent’s classes, with many edges inside.",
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
    headline: `Before planting, a step shrinks every pattern to ${fixed(proof.ratio)} or less`,
    caption:
      "A pattern is a number on each vertex, such as its place. Each step of a walk multiplies it by a factor of its own.",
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
    caption: `A pattern is a number on each vertex. A step multiplies it by a factor, its eigenvalue: ${fixed(first)} and ${fixed(second)} for these two, which is the swing, and within ${fixed(noiseOf(proof))} of 0 for all others.`,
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
      "The proof gives up on strays: they are the theorem’s errors. The smaller λ/d, the fewer there can be. Move the degree to see it.",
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
      : `Here the walks fail: ${tally} answers are right`,
    caption: isPlaced
      ? "A few steps erase the noise, and leave the two slow patterns. So counting meetings measures a position, to an error far smaller than the gap between classes."
      : "The oracle did not find one vertex of each class to measure from.",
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

export function narration(proof: Proof, step: number, isPlaced: boolean): Narration {
  if (step >= 3 && proof.measurement) return onWalks(proof, proof.measurement, isPlaced);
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
