import { colorName, count, fixed, percent } from "../../support/format.ts";
import { type Credit, creditFor } from "../credit.ts";
import type { Presentation, Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Measurement, Proof } from "./job.ts";

type Narration = Pick<Presentation, "headline" | "caption" | "credit">;

/** Up to this share, strays are few. */
const FEW = 0.1;
/** The two lowest eigenvalues stand apart if they are this many times any other, in size. */
const APART = 1.5;

const STATEMENT = [
  "Let the opponent choose any expander and any equal classes, with two rules: λ/d is below a fixed limit, and no vertex loses nearly all its edges. Then the oracle has:",
  "*Few errors.* In nine runs of ten, at least 99% of the vertices get the right color. The errors shrink further like √(λ/d).",
  "*Little time.* The build and each answer cost a power of $n$, which falls toward √$n$ as λ/d falls toward 0.",
];

const IN_SHORT =
  "*In short:* planting makes walks remember color, and the expander makes them forget all else. So meetings tell the color of all but a few vertices.";

/** For each step of the proof. */
const REASONS = [
  "*1.* Start walkers all over one class. In the host, one step spreads them almost evenly everywhere. After planting, everywhere but home. So only color lasts, whatever classes the opponent chose.",
  "*2.* A vertex with lopsided neighbors swings differently: it is a *stray*. As you saw in the game, an expander has room for only a few.",
  "*3.* From a vertex that is no stray, a few steps leave nothing but color. Upward of √$n$ walks meet often enough to measure it.",
];

/** Step 0 is the statement. */
export const story = (step: number): Story => ({
  title: step === 0 ? "What the paper proves" : "Why it is true",
  lead: step === 0 ? STATEMENT : [IN_SHORT, ...REASONS.slice(step - 1, step)],
  deeper: [
    { formula, legend: "O hides a constant factor, and Õ also factors of log $n$." },
    "The number of colors is a constant of at least 3, $d$ is above some constant, and the algorithm is told $d$, $λ$ and the number of edges. Answers are right up to a renaming of the colors.",
    "The proof calls a stray vertex *bad*, and promises nothing for it. The proof of Lemma 5.6 keeps the summed squared distances from the class centers within O(√(λ/$d$)), so only that share can lie far out. The *classical* algorithm is older than the paper, and reads every edge.",
    "Even with every edge read, exact recovery is NP-hard, as David and Feige showed in a nearly identical model.",
  ],
});

export const claim: Narration & Pick<Presentation, "description"> = {
  headline: "The better the expander, the fewer the errors and the less the time",
  caption:
    "The paper’s limit is tiny, and it gives no number. Our runs do well on far weaker expanders, though with no guarantee.",
  credit: {
    source: "theorem",
    clause: "An illustration: only the shapes are proved.",
    detail: "Theorem 1.1 names no constants, so we chose some that fit the picture. Nothing ran here.",
  },
  description:
    "Two sketched curves against λ/d. As it falls to 0, the bound on the share of wrong vertices falls to 0, and that on the time falls to √n. Reading everything takes at least n.",
};

export const claimLabels = {
  chart: "Theorem",
  across: "λ/d: better expanders are to the left",
  limit: "the limit",
  errors: "Few errors",
  wrongShare: "share of wrong vertices",
  errorBound: "whatever the opponent does",
  time: "Little time",
  cost: "cost, as a power of n",
  timeBound: "the build, and each answer",
  everything: "the least for reading everything",
};

export const labels = {
  chart: "Proof",
  steps: "Steps of the proof",
  classes: "Classes",
  degree: "Degree",
  factor: "factor at each step (eigenvalue)",
  pile: "all other patterns of walkers",
  outliers: "color patterns",
  ambiguous: "ambiguous",
  crowds: "Walkers per vertex, if all start in class A",
  before: "Before planting: forgotten, like any place",
  after: "After planting: it flips and halves",
  position: "A vertex, placed by the colors that its walks remember",
  near: "Close to the center of its class",
  stray: "A stray: too far out, or with an unusual degree",
  measured: "From a vertex’s true position to where walks measure it",
  border: "Where the oracle’s answer changes",
  wrong: "A wrong answer",
};

export const steps = ["Before planting", "1. Color lasts", "2. Strays are few", "3. Walks measure"];
/** The button that leads on from the statement, and from each step. */
export const onwards = ["Why is it true?", "Go on", "Go on", "Start again"];
export const plantings = { random: "Random", ambiguous: "An opponent’s" };

export const crowdLabel = (step: number): string => (step === 0 ? "start" : `step ${step}`);
export const pileNote = (ratio: number, planted: number): string =>
  planted < 0.5 ? `within λ/d = ${fixed(ratio)} of 0` : "memories of place, soon gone";

export const classesWords: Record<Proof["planting"], string> = {
  random: "Random classes, an easy case.",
  ambiguous: "An opponent’s classes.",
};

const graphWords = ({ colors, d, ratio }: Proof): string =>
  `${count(colors.length)} vertices, 3 colors, and a random host of degree ${d}, with a measured λ/d of ${fixed(ratio)}.`;

function exact(proof: Proof, lemma: string, detail: string): Credit {
  return {
    source: "exact",
    clause: `The paper’s ${lemma} ${classesWords[proof.planting]}`,
    detail: `${graphWords(proof)} ${detail}`,
  };
}

const PATTERNS =
  "A pattern is an eigenvector of the walk. The even spread, which every step keeps, is not drawn. Color has k − 1 of them, as k shares add up to 1, and each mixes the classes’ surpluses. The pile is an estimate, the rest is exact, and the motion between host and planted graph is only a blend.";

const noiseOf = ({ planted: { bulk } }: Proof): number => Math.max(-bulk.lower, bulk.upper);

const ratioOf = ({ ratio }: Proof): string => `λ/d\u00a0=\u00a0${fixed(ratio)}`;

function onHost(proof: Proof): Narration {
  return {
    headline: `Before planting, walks forget everything fast: ${ratioOf(proof)}`,
    caption: "To the host, a class is just another place. A step keeps at most λ/d of any pattern.",
    credit: exact(proof, "Definition 3.1.", PATTERNS),
  };
}

function onEigenvalues(proof: Proof): Narration {
  const [first = 0, second = 0] = proof.planted.lowest;
  return {
    headline:
      -second >= APART * noiseOf(proof)
        ? "Planting makes color the one thing that walks forget slowly"
        : `At ${ratioOf(proof)}, color barely outlasts the noise`,
    caption: `A step multiplies each pattern of walkers by a factor, its eigenvalue. The color patterns (A against B, and both against C) flip and halve: ${fixed(first)} and ${fixed(second)}. Of any other, at most ${fixed(noiseOf(proof))} is left.`,
    credit: exact(proof, "Lemma 5.2.", PATTERNS),
  };
}

function onStrays(proof: Proof): Narration {
  const share = proof.bad.length / proof.colors.length;
  const strays =
    share === 0
      ? "no vertex strays"
      : `${share <= FEW ? "only " : ""}${percent(share)} of the vertices stray`;
  const byDesign = proof.ambiguous.filter((vertex) => proof.bad.includes(vertex)).length;
  const causes =
    byDesign > 0
      ? `The opponent’s trick made ${byDesign === proof.bad.length ? "all" : byDesign} of them. `
      : "";
  return {
    headline: `At ${ratioOf(proof)}, ${strays} from ${share === 0 ? "its" : "their"} class`,
    caption: `${causes}The proof promises nothing for strays, though many get the right color. The smaller λ/d, the fewer there can be.`,
    credit: exact(proof, "Lemma 5.6.", "The strays are the bad vertices of Definition 5.5."),
  };
}

function onWalks(proof: Proof, { method, answers }: Measurement, isPlaced: boolean): Narration {
  const tally = (some: Measurement["answers"]): string =>
    `${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
  const strays = answers.filter(({ vertex }) => proof.bad.includes(vertex));
  const typical = answers.filter((answer) => !strays.includes(answer));
  return {
    headline: isPlaced
      ? `Walks get ${tally(typical)} typical vertices right${strays.length > 0 ? `, and ${tally(strays)} strays` : ""}`
      : `This run fails: ${tally(answers)} answers are right`,
    caption: isPlaced
      ? `We ask about a sample of ${answers.length} vertices. Meetings measure their positions to well within the gap between classes.`
      : "The oracle’s representatives are not one from each class, so the vertices are drawn at their true positions. Even the theorem lets some runs fail.",
    credit: creditFor(method, {
      paper: {
        clause: `Lemma 4.1. ${classesWords[proof.planting]}`,
        detail: `${graphWords(proof)} The sample is random, with ambiguous vertices added. Each is placed by its measured distances to the representatives (Lemma 4.2), with far fewer walks than the proof asks for.`,
      },
      fast: {
        clause: "The paper’s walks would be too many here.",
        detail: `${graphWords(proof)} The sample is random, with ambiguous vertices added. Each is placed by its measured distances to the oracle’s three groups.`,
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
    "Walkers that start all over one class of the host are evenly spread after a step. The eigenvalues form one pile around 0.",
    "After planting, a surplus of walkers in one class flips and halves at each step. Two eigenvalues lie left of the pile around 0.",
    `Their eigenvectors place the vertices in a plane, in one cluster for each class. ${proof.bad.length} are strays.`,
    "A line leads from the true position of each vertex in a sample to its measured one.",
  ];
  return `${graphWords(proof)} ${pictures[step] ?? ""} ${headline}.`;
}
