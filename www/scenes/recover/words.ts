import { mean, range, sum } from "d3-array";
import type { Method } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import { amount, colorName, count, fixed, percent, plural, times, vertices } from "../../support/format.ts";
import { shortName } from "../common.ts";
import { type Credit, creditFor } from "../credit.ts";
import type { Story } from "../scene.ts";
import type { AnswerPanel } from "./answer.ts";
import type { Confusion } from "./confusion.ts";
import type { Cost } from "./cost.ts";
import fast from "./fast.tex";
import type { Query, Recovery } from "./job.ts";
import paper from "./paper.tex";

/** Within this factor, two costs are called about the same. */
const ALIKE = 1.1;
/** What the self-check's "recovered" is evidence of. */
const PROMISED_SHARE = 0.95;

const FAST =
  "*Fast*, which uncovered the peacock, is our own unproved variant. It pools the walks of each group in the sample, measures to the group’s center, and stops once the answer is clear.";

const LEADS: Record<Method, Story["lead"]> = {
  paper: [
    "A *query* asks for the color of one vertex. The oracle walks from it, counts meetings with the walks of each representative, and names the nearest.",
    { formula: paper, legend: "The color $i$ whose representative $c$ is at the least squared distance." },
    "Its cost is a large multiple of √$n$, so it pays only on huge graphs.",
    FAST,
  ],
  fast: [
    "A *query* asks for the color of one vertex. The oracle walks from it, counts meetings with the sample’s walks, and names the nearest group.",
    { formula: fast, legend: "The color $i$ whose center $c$ is at the least squared distance." },
    FAST,
  ],
};

const SELF_CHECK =
  "Our *self-check* never sees the hidden colors. It tests whether random edges join different answers.";

const DEEPER = [
  "All answers belong to one coloring, in whatever order they are asked for, because the seed fixes each vertex’s walks. The oracle cannot know the names of the hidden colors, so “right” means right after the best renaming.",
  "The paper’s algorithms run here with smaller constants than its proof needs. Even so, they read less than the whole graph only when that is large and dense.",
  "The self-check also tests whether sampled vertices have neighbors of every other color. Its “recovered” is evidence that over 95% of all vertices are right, and not that the coloring is proper.",
];

const LOOK_FOR: Story["lookFor"] = {
  tiny: "Every edge is drawn. Fast gets this graph right, and the paper’s threshold often splits a color.",
  sparser: "The heaps are wider, and a query needs more walks.",
  tooSparse: "Reveal the truth to see the mistakes. The self-check notices without it.",
  poorExpander: "Reveal the truth: many answers are wrong, and the self-check notices.",
  adversary: "Classes chosen to do harm are found all the same.",
  ambiguous: "A mistake on a vertex that two colors fit shows in no edge. Reveal the truth to find any.",
  nothing: "The oracle answers anyway, and the self-check says that this is no coloring.",
  fiveColors: "Each query measures five squared distances.",
  billion: "Follow the squares: each is one cell of the one before.",
};

export function story(method: Method): Story {
  return {
    title: "Ask about any vertex",
    lead: [...LEADS[method], SELF_CHECK],
    deeper: DEEPER,
    lookFor: LOOK_FOR,
  };
}

export const CONTROLS = { ask: "Ask about", reveal: "Reveal the truth" };
export const CHART = { answers: "Answers", cost: "Cost", costTitle: "The first answer" };
export const STEP_LABELS = ["No color is known", "The build", "The queries"];
export const TRY_A_BILLION = "Try a billion vertices";

export function credit({ parameters, plannedQueries }: Overview): Credit {
  const plan = plannedQueries ? `, planned for ${plural(plannedQueries, "query", "queries")}` : "";
  return creditFor(parameters.method, {
    paper: { detail: "Algorithms 4 and 5, with smaller constants." },
    fast: { detail: `The fast method${plan}.` },
  });
}

/** `fast` has its sample's answers from the build, and those would flatter the mean. */
function perQuery({ replies }: Recovery): number {
  return Math.round(mean(replies, ({ probes }) => (probes > 0 ? probes : undefined)) ?? 0);
}

export function headline(data: Recovery): string {
  const { overview, size, accuracy, isAnswered } = data;
  const which = size === overview.n ? vertices(size) : `${count(size)} vertices out of ${amount(overview.n)}`;
  if (!isAnswered)
    return `Asking about vertices: ${count(data.replies.length)} of ${amount(overview.n)} so far…`;
  const cost =
    perQuery(data) >= 1 ? `at ${plural(perQuery(data), "probe")} a query` : "from the sample alone";
  return accuracy
    ? `${percent(accuracy.share)} of ${which} are right, ${cost}`
    : `Answered for ${which}, ${cost}`;
}

export function question({ overview: { n, m } }: Recovery): { headline: string; caption: string } {
  return {
    headline: `Can walks tell the color of any of ${vertices(n)}?`,
    caption: `Reading the whole graph would take ${plural(2 * m, "probe")}.`,
  };
}

function comparedToGraph(ratio: number): string {
  if (ratio >= ALIKE) return `${times(ratio)} as many: here the oracle reads more than the graph holds`;
  return ratio > 1 / ALIKE ? "about as many" : `${percent(ratio)} of that`;
}

export function caption(data: Recovery): string {
  const { overview, replies, isAnswered } = data;
  const { m, buildProbes } = overview;
  const [entries, first] = [2 * m, buildProbes + perQuery(data)];
  const opening = `Reading the whole graph takes ${plural(entries, "probe")}. The build (${amount(buildProbes)}) and one query took ${comparedToGraph(first / entries)}.`;
  if (!isAnswered || first / entries > 1 / ALIKE) return opening;
  const all = (buildProbes + sum(replies, ({ probes }) => probes)) / entries;
  const share = all < ALIKE ? `${percent(all)} of the graph` : `${times(all)} the graph`;
  return `${opening} All ${count(replies.length)} answers bring it to ${share}.`;
}

export function cost(data: Recovery): Cost {
  const { m, buildProbes } = data.overview;
  const named = (name: string, probes: number) => ({ name, probes, text: plural(probes, "probe") });
  return {
    graph: named("The whole graph", 2 * m),
    oracle: named("The build and one query", buildProbes + perQuery(data)),
    magnified: (probes) => named("One cell of that", probes),
  };
}

function effort({ probes, degree }: Query): string {
  if (probes > 0) return `Asking took ${plural(probes, "probe")}.`;
  return degree > 0 ? "The build had its answer already." : "It has no neighbor, so this is a guess.";
}

function judgement({ truth }: Query, color: number): string {
  if (truth === undefined) return "";
  return truth === color ? " Right." : ` Wrong: it is ${colorName(truth)}.`;
}

/** Noise can take an estimate below 0. */
function distanceText(distance: number): string {
  if (distance < 0) return "≈ 0";
  return distance < 100 ? fixed(distance) : "far";
}

const TARGET: Record<Method, string> = { paper: "representative", fast: "center" };
const MARKS: Record<Method, string> = {
  paper: "Outlined marks are the representatives.",
  fast: "Crosses are the centers.",
};

export function answer({ palette, overview }: Recovery, query: Query, reveal: boolean): AnswerPanel {
  const color = palette[query.color] ?? 0;
  return {
    title: `Vertex ${shortName(query.name)} is ${colorName(color)}`,
    note: effort(query) + (reveal ? judgement(query, color) : ""),
    barsTitle: `Squared distance to each ${TARGET[overview.parameters.method]} (k/n)`,
    color,
    bars: query.distances.slice(0, palette.length).map((distance, own) => ({
      color: palette[own] ?? 0,
      distance,
      text: distanceText(distance),
    })),
  };
}

export function hint(method: Method, isStill: boolean): string {
  return isStill ? MARKS[method] : `${MARKS[method]} Click any vertex to ask about it.`;
}

/** Rows are hidden colors and columns are answers, both as they are drawn. */
export function confusion({ accuracy, palette }: Recovery): Confusion | undefined {
  if (!accuracy) return undefined;
  const colors = range(palette.length);
  const counts = colors.map((truth) =>
    colors.map((drawn) => accuracy.confusion[truth]?.[palette.indexOf(drawn)] ?? 0),
  );
  const mistakes = sum(counts, (row, truth) => sum(row) - (row[truth] ?? 0));
  const title = mistakes === 0 ? "No mistakes" : `${plural(mistakes, "mistake")}, ringed`;
  return { title, note: "Truth down, answer across", counts };
}

export function description(
  data: Recovery,
  panel: AnswerPanel | undefined,
  table: Confusion | undefined,
): string {
  const { overview, replies, palette } = data;
  const sizes = range(overview.k).map(
    (color) => `${replies.filter((reply) => palette[reply.color] === color).length} in ${colorName(color)}`,
  );
  const bars = panel?.bars.map(({ color, text }) => `${text} to ${colorName(color)}`);
  const rows = table?.counts.map((row, color) => `${colorName(color)}: ${row.join(", ")}`);
  const { graph, oracle } = cost(data);
  return [
    `${vertices(replies.length)} in heaps by the oracle’s answers: ${sizes.join(", ")}.`,
    panel && `${panel.title}. ${panel.note} ${panel.barsTitle}: ${bars?.join(", ")}.`,
    rows && `Answers for each true color: ${rows.join("; ")}.`,
    `Squares compare the ${oracle.text} of the build and one query with the ${graph.text} of the whole graph.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where the verdict and the score seem to disagree. */
export function aboutVerdict({ check, accuracy }: Recovery): string[] {
  if (!check || !accuracy || (check.verdict === "recovered") === accuracy.share > PROMISED_SHARE) return [];
  return check.verdict === "recovered"
    ? ["The self-check samples only some edges, and here it has missed the mistakes."]
    : ["The self-check cannot see the hidden colors, so it may doubt answers that are mostly right."];
}
