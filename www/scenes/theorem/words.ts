import { colorName, count, fixed, percent, ratioText } from "../../support/format.ts";
import type { Credit } from "../shared/credit.ts";
import type { Presentation } from "../shared/scene.ts";
import type { Measurement, Proof } from "./job.ts";

type Narration = Pick<Presentation, "headline" | "caption" | "credit">;

/** Up to this share, bad vertices are few. */
const FEW = 0.1;
/** The two lowest eigenvalues stand apart if they are this many times any other, in size. */
const APART = 1.5;

export const claim: Narration & Pick<Presentation, "description"> = {
  headline: "The better the expander, the lower the bounds on errors and on time",
  caption:
    "The paper needs a tiny λ/d, and does not say how tiny. Our runs do well on far weaker expanders, though with no guarantee.",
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
  classes: "Classes",
  degree: "Degree",
  factor: "factor at each step (eigenvalue)",
  pile: "all other patterns of walkers",
  outliers: "color patterns",
  ambiguous: "ambiguous",
  crowds: "Walkers per vertex, if all start in class A",
  before: "Before planting: forgotten, like any place",
  after: "After planting: it flips and halves",
  position: "A vertex, at its exact position",
  near: "Close to the center of its class",
  bad: "A bad vertex",
  measured: "From true to measured position",
  border: "Where the oracle’s answer changes",
  wrong: "A wrong answer",
};

export const steps = ["Before planting", "1. Color lasts", "2. Few are bad", "3. Walks measure"];
export const plantings = { random: "Random", ambiguous: "An opponent’s" };

export const crowdLabel = (step: number): string => (step === 0 ? "start" : `step ${step}`);
export const pileNote = (ratio: number, planted: number): string =>
  planted < 0.5 ? `within λ/d = ${fixed(ratio)} of 0` : "memories of place, soon gone";

const classesWords: Record<Proof["planting"], string> = {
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

function onHost(proof: Proof): Narration {
  return {
    headline: `Before planting, walks forget everything fast: ${ratioText(proof.ratio)}`,
    caption: "To the host, a class is just another place. A step keeps at most λ/d of any pattern.",
    credit: exact(proof, "Definition 3.1.", PATTERNS),
  };
}

function onEigenvalues(proof: Proof): Narration {
  const [, second = 0] = proof.planted.lowest;
  return {
    headline:
      -second >= APART * noiseOf(proof)
        ? "Planting makes color the one thing that walks forget slowly"
        : `At ${ratioText(proof.ratio)}, color barely outlasts the noise`,
    caption: `Each dot is a vertex, and the dashed line is an even spread. A step flips the swing and keeps ${percent(-second)} of it, but it keeps at most ${percent(noiseOf(proof))} of any other pattern.`,
    credit: exact(proof, "Lemma 5.2.", PATTERNS),
  };
}

function onBadVertices(proof: Proof): Narration {
  const share = proof.bad.length / proof.colors.length;
  const bad =
    share === 0
      ? "no vertex is bad"
      : `${share <= FEW ? "only " : ""}${percent(share)} of the vertices are bad`;
  const byDesign = proof.ambiguous.filter((vertex) => proof.bad.includes(vertex)).length;
  const causes =
    byDesign > 0
      ? `The opponent’s trick made ${byDesign === proof.bad.length ? "all" : byDesign} of them. `
      : "";
  return {
    headline: `At ${ratioText(proof.ratio)}, ${bad}`,
    caption: `${causes}The proof promises nothing for bad vertices, though many get the right color. The smaller λ/d, the fewer there can be.`,
    credit: exact(proof, "Lemma 5.6.", "Definition 5.5 says which vertices are bad."),
  };
}

function onWalks(proof: Proof, { answers }: Measurement, error: number | undefined): Narration {
  const isPlaced = error !== undefined;
  const tally = (some: Measurement["answers"]): string =>
    `${some.filter(({ isRight }) => isRight).length} of ${some.length}`;
  const bad = answers.filter(({ vertex }) => proof.bad.includes(vertex));
  const good = answers.filter((answer) => !bad.includes(answer));
  return {
    headline: isPlaced
      ? `Walks get ${tally(good)} good vertices right${bad.length > 0 ? `, and ${tally(bad)} bad ones` : ""}`
      : `This run fails: ${tally(answers)} answers are right`,
    caption: isPlaced
      ? `We ask about a sample of ${answers.length} vertices. A measured position is typically off by ${percent(error)} of the gap between two classes.`
      : "The oracle’s representatives are not one from each class, so the vertices are drawn at their true positions. Even the theorem lets some runs fail.",
    credit: {
      source: "paper",
      clause: `Lemma 4.1. ${classesWords[proof.planting]}`,
      detail: `${graphWords(proof)} The sample is random, with ambiguous vertices added. Each is placed by its measured distances to the representatives (Lemma 4.2), with fewer walks than the proof asks for.`,
    },
  };
}

export function neighborsOf({ neighborCounts }: Proof, vertex: number): string {
  const counts = (neighborCounts[vertex] ?? []).map((number, color) => `${number} ${colorName(color)}`);
  return `Neighbors: ${counts.join(", ")}`;
}

export function narration(proof: Proof, step: number, error: number | undefined): Narration {
  if (step >= 3 && proof.measurement) return onWalks(proof, proof.measurement, error);
  if (step >= 3) return { ...onBadVertices(proof), headline: "The walks are under way…", caption: "" };
  return ([onHost, onEigenvalues][step] ?? onBadVertices)(proof);
}

export function description(proof: Proof, step: number, { headline }: Narration): string {
  const pictures = [
    "Walkers that start all over one class of the host are evenly spread after a step. The eigenvalues form one pile around 0.",
    "After planting, a surplus of walkers in one class flips and halves at each step. Two eigenvalues lie left of the pile around 0.",
    `Their eigenvectors place the vertices in a plane, in one cluster for each class. ${proof.bad.length} are bad.`,
    "A line leads from the true position of each vertex in a sample to its measured one.",
  ];
  return `${graphWords(proof)} ${pictures[step] ?? ""} ${headline}.`;
}
