import {
  colorName,
  count,
  fixed,
  percent,
  plural,
  ratioText,
  sentences,
  times,
  vertices,
} from "../../support/format.ts";
import { distanceText, shortName } from "../shared/common.ts";
import { type Credit, creditFor } from "../shared/credit.ts";
import type { Board } from "../shared/scene.ts";
import type { Sorting } from "../shared/sorting.ts";
import type { Focus } from "./focus.ts";
import type { Run } from "./job.ts";
import { STEP } from "./steps.ts";
import { isRecovered } from "./trouble.ts";

export const TITLES = {
  walks: "Random walks",
  distances: "Spectral distances",
  similarity: "Similarity graph",
};
export const PILES = {
  all: "pairs of the sample",
  same: "same color",
  different: "different",
  threshold: "threshold",
};
export const CONTROLS = { threshold: "Threshold", ask: "Ask about", pair: "Pair (Enter keeps it)" };

/** `fast` has no threshold, and is drawn with one in the middle of the gap. */
export const thresholdOf = ({ threshold }: Sorting): number => threshold ?? 1;

export const groupLabel = (color: number | undefined): string =>
  color === undefined ? "extra" : colorName(color);

export const pairLabel = (names: string[], distance: number): string =>
  `${names.map(shortName).join(" and ")}: ${distanceText(distance)}`;

const shownOf = ({ vertices: shown, overview: { n } }: Run): string =>
  shown.length < n ? `${count(shown.length)} of the ${vertices(n)}` : `all ${vertices(n)}`;

const answerOf = ({ palette }: Run, { color }: { color: number }): string => colorName(palette[color] ?? 0);

export function stages(
  run: Run,
  sorting: Sorting,
  joined: number,
  asked: Focus["query"],
  step: number,
): Board["stages"] {
  const { parameters, k } = run.overview;
  const isPaper = parameters.method === "paper";
  const walks = `${plural(parameters.walks, "walk")} of ${plural(parameters.walkLength, "step")}`;
  const pairs = (run.sample.length * (run.sample.length - 1)) / 2;
  const inAll = (found: number, from: number): string => (step < from ? "" : `, ${count(found)} in all`);
  const stage = (title: string, text: string, source: string): Board["stages"][number] => ({
    title,
    text,
    source: isPaper ? source : "",
  });
  return [
    stage("Sample", `Pick ${vertices(run.sample.length)} at random.`, "Algorithm 5"),
    stage("Walk", `From each, take ${isPaper ? "batches of " : "about "}${walks}.`, "Algorithm 1"),
    stage("Measure", `Turn their meetings into ${plural(pairs, "distance")}.`, "Algorithms 2, 3"),
    stage(
      "Join",
      `Join the pairs within ${fixed(thresholdOf(sorting))}${inAll(joined, STEP.joined)}.`,
      "Algorithm 5",
    ),
    isPaper
      ? stage(
          "Peel",
          `Keep one representative of each group${inAll(sorting.groups.length, STEP.peeled)}.`,
          "Algorithm 5",
        )
      : stage("Split", `Cluster the whole sample into ${k} groups.`, ""),
    stage(
      "Query",
      `${asked ? `Vertex ${shortName(asked.name)}` : "A vertex"} takes the nearest ${isPaper ? "one" : "group"}’s color.`,
      "Algorithm 4",
    ),
    stage("Repeat", `Ask about ${shownOf(run)}.`, ""),
  ];
}

export function walksNote(run: Run, { pair, query }: Focus, step: number): string {
  if (pair?.walks) {
    const { excess } = pair.walks;
    if (excess === undefined) return "The first few walks from two vertices. Halos mark where they meet.";
    return `Halos mark a few meetings. In all, these walks meet ${percent(Math.abs(excess))} ${excess < 0 ? "less" : "more"} often than chance.`;
  }
  if (step >= STEP.answered) {
    const rings = run.answers?.wrong?.length ? " Mistakes are ringed." : "";
    return `The vertices have gathered by their answers.${rings || " Click any to see its query."}`;
  }
  if (query) return `A few of the walks from vertex ${shortName(query.name)}.`;
  if (step > STEP.sampled) return "A few of the walks from each vertex of the sample.";
  const edges =
    run.edges.length === 0 ? "" : run.edges.length < run.overview.m ? ", and some edges" : ", and all edges";
  return `This shows ${shownOf(run)}${edges}. The colors are hidden.`;
}

export function distancesNote(run: Run, { pair, query }: Focus, step: number): string {
  if (pair && step >= STEP.measured)
    return `Vertices ${pair.names.map(shortName).join(" and ")} lie ${distanceText(pair.distance)} apart. Point at any cell.`;
  if (query && step < STEP.answered)
    return `The marks on the axis are the distances from vertex ${shortName(query.name)}.`;
  return `One cell for each pair of the ${run.sample.length} sampled vertices. Dark means near.`;
}

export function similarityNote(run: Run, sorting: Sorting, { pair, query }: Focus, step: number): string {
  if (step >= STEP.answered && !pair && sorting.groups.length > run.overview.k)
    return `Only the first ${run.overview.k} representatives name a color. The others are red.`;
  if (query)
    return `Vertex ${shortName(query.name)} is nearest to ${answerOf(run, query)}, so that is its answer.`;
  if (pair?.isChosen && step >= STEP.joined)
    return `This pair is ${pair.distance <= thresholdOf(sorting) ? "near enough to be" : "too far apart to be"} joined.`;
  return sorting.threshold === undefined
    ? "Lines join near pairs. Fast needs no threshold, as it clusters the whole sample."
    : "A line joins two sampled vertices that lie within the threshold.";
}

export function score(run: Run): Board["score"] {
  const { answers, vertices: asked, check } = run;
  if (!answers || (!answers.wrong && !check)) return { text: "Asking…", isGood: true };
  const text = answers.wrong
    ? `${count(asked.length - answers.wrong.length)} of ${count(asked.length)} right`
    : `${percent(check?.conflictRate ?? 0)} of ${count(check?.sampledEdges ?? 0)} sampled edges clash`;
  return { text, isGood: isRecovered(run) };
}

export function success({ overview, answers, edges, vertices: asked }: Run): string {
  if (!answers?.wrong) return `The answers form ${overview.k} groups that fit the edges`;
  if (asked.length < overview.n) {
    const all = answers.wrong.length === 0 ? "All" : "Nearly all";
    return `${all} of the vertices that we asked about got their hidden color`;
  }
  const found =
    answers.wrong.length === 0
      ? "The hidden coloring is recovered"
      : `The hidden coloring is recovered, but for ${vertices(answers.wrong.length)}`;
  const isClean = edges.length > 0 && edges.every(([a, b]) => answers.colors[a] !== answers.colors[b]);
  return isClean ? `${found}: every drawn edge joins two colors` : found;
}

/** What to see at `step`, before the run is judged. */
export function underWay({ overview: { n, k, hasTruth, parameters } }: Run, step: number): string {
  const isPaper = parameters.method === "paper";
  const headlines = [
    hasTruth
      ? `${k} colors are hidden in this graph of ${vertices(n)}`
      : `Are ${k} colors hidden in this graph of ${vertices(n)}?`,
    "The oracle sees only edges, and begins with a small random sample",
    "Random walks leave each vertex of the sample",
    "The more often the walks of two vertices meet, the nearer those are",
    "Near pairs probably share a color, so they are joined",
    isPaper
      ? "The sample falls into groups, and each gets a representative"
      : "The sample is split into one group for each color",
    `A query walks from one vertex, and names the nearest ${isPaper ? "representative" : "group"}`,
  ];
  return headlines[step] ?? "Every vertex is asked about in the same way";
}

export function costs({ overview, answers }: Run): Pick<Board, "costs" | "costNote"> {
  const { buildProbes, m, parameters } = overview;
  const share = buildProbes / (2 * m);
  return {
    costs: [
      { label: "Reading everything", probes: 2 * m },
      { label: "The build", probes: buildProbes },
      { label: "One answer", probes: answers?.meanProbes ?? parameters.queryProbes },
    ],
    costNote: `The build ${parameters.simulate ? "would take" : "took"} ${share < 1.05 ? `${percent(share)} of` : times(share)} the probes of reading.`,
  };
}

export function credit({ overview, certificate, hostRatio }: Run, isAnswered: boolean): Credit {
  const words = creditFor(overview.parameters.method, {
    paper: {
      detail:
        "Algorithms 1 to 5, with fewer and shorter walks than the proof needs, and fewer again in a query. Distances are in units of k/n. A probe looks up one neighbor of one vertex.",
    },
    fast: {
      clause: "Fast, our quicker variant.",
      detail:
        "It estimates the same distances from walks that never step straight back, and clusters the sample as a whole.",
    },
  });
  const host = hostRatio !== undefined && `The host has ${ratioText(hostRatio)}.`;
  const clause = sentences(words.clause, host);
  return { ...words, clause, certified: isAnswered ? certificate : undefined };
}
