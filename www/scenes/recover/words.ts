import { mean, range, sum } from "d3-array";
import type { Overview } from "../../engine/oracle-run.ts";
import { amount, colorName, percent, plural, sentences, vertices } from "../../support/format.ts";
import { GOOD_SHARE, ofGraph, shortName } from "../shared/common.ts";
import { type Credit, creditFor } from "../shared/credit.ts";
import type { Query } from "../shared/query.ts";
import type { Confusion } from "./confusion.ts";
import type { Cost } from "./cost.ts";
import type { Recovery } from "./job.ts";

/** From this many neighbors on, walks of two or three steps do for three colors. */
const DENSE = 1000;

export const CONTROLS = { ask: "Ask about", reveal: "Show mistakes", size: "Size" };
export const CHART = {
  answers: { name: "Answers", title: "Random vertices, placed by their distances" },
  cost: { name: "Cost", title: "Probes for the build and one answer" },
};
export const STEP_LABELS = ["No color is known", "The build", "The answers"];

export function credit({ overview, certificate }: Recovery): Credit {
  const { parameters, plannedQueries, n, m } = overview;
  const plan = plannedQueries ? `, planned for ${plural(plannedQueries, "query", "queries")}` : "";
  const isDense = (2 * m) / n >= DENSE && !overview.isEven;
  const ends = "Reading everything takes two probes an edge, one from each end.";
  const words = creditFor(parameters.method, {
    paper: {
      clause: isDense ? "A dense graph." : undefined,
      detail: `Algorithms 4 and 5, with far fewer walks and a plainer filter than the proof needs, and fewer walks again in a query. A dense graph is the easy case. ${ends}`,
    },
    fast: {
      clause: isDense ? "A dense graph, the easy case." : undefined,
      detail: `The fast method${plan}. ${ends}`,
    },
  });
  return { ...words, certified: certificate };
}

/** `fast` has its sample's answers from the build, and those would flatter the mean. */
function perQuery({ replies }: Recovery): number {
  return Math.round(mean(replies, ({ probes }) => (probes > 0 ? probes : undefined)) ?? 0);
}

const firstAnswer = (data: Recovery): number => data.overview.buildProbes + perQuery(data);

const readBy = (probes: number, { m }: Overview): string => ofGraph(probes / (2 * m));

export function headline(data: Recovery): string {
  const { overview, size, accuracy, check, isAnswered, isBuilt } = data;
  const read = readBy(firstAnswer(data), overview);
  if (!isBuilt) return `Building: ${read} read so far…`;
  if (!isAnswered) return `The build and one answer read ${read}`;
  const built = readBy(overview.buildProbes, overview);
  const answers = plural(size, "answer");
  if (!accuracy) {
    const isDoubted = check && check.verdict !== "recovered";
    return isDoubted
      ? `${answers}, which do not fit the edges well enough`
      : `${answers}, and the build read ${built}`;
  }
  const score = `${accuracy.share === 1 ? "All" : `${percent(accuracy.share)} of`} ${answers} are right`;
  if (accuracy.share < GOOD_SHARE) return `Only ${score}`;
  return `${score}${overview.buildProbes < 2 * overview.m ? ", and" : ", but"} the build read ${built}`;
}

export function question({ overview: { n, m } }: Recovery): { headline: string; caption: string } {
  return {
    headline: `Can walks tell the color of any of ${vertices(n)}?`,
    caption: `Reading the whole graph would take ${plural(2 * m, "probe")}.`,
  };
}

export function caption(data: Recovery): string {
  const { overview, isBuilt } = data;
  if (!isBuilt) return question(data).caption;
  const build = `The build took ${plural(overview.buildProbes, "probe")}, once.`;
  if (perQuery(data) === 0) return build;
  return `${build} Each answer takes ${amount(perQuery(data))} more, or ${readBy(perQuery(data), overview)}.`;
}

function graphNote({ overview: { n, m, report, source } }: Recovery): string {
  return `${vertices(n)}, ${report && !source ? `host degree ${amount(report.d)}` : plural(m, "edge")}`;
}

export function answersNote(data: Recovery): string {
  const marks =
    data.overview.parameters.method === "paper"
      ? "outlined: representatives"
      : "crosses: the sample’s centers";
  return `${graphNote(data)}; ${marks}`;
}

export const costNote = (data: Recovery): string => `probes, on ${graphNote(data)}`;

export function cost(data: Recovery): Cost {
  const [whole, spent] = [2 * data.overview.m, firstAnswer(data)];
  return {
    ratio: spent / whole,
    graph: ["Reading everything", amount(whole)],
    oracle: [
      data.overview.parameters.method === "paper" ? "The paper’s method" : "Fast (ours)",
      amount(spent),
    ],
  };
}

export function answerLabel({ palette }: Recovery, query: Query): string {
  return `${shortName(query.name)} is ${colorName(palette[query.color] ?? 0)}`;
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

export function description(data: Recovery, query: Query | undefined, table: Confusion | undefined): string {
  const { overview, replies, palette } = data;
  const sizes = range(overview.k).map(
    (color) => `${replies.filter((reply) => palette[reply.color] === color).length} in ${colorName(color)}`,
  );
  const rows = table?.counts.map((row, color) => `${colorName(color)}: ${row.join(", ")}`);
  return sentences(
    `${vertices(replies.length)} in heaps by the oracle’s answers: ${sizes.join(", ")}.`,
    query && `Vertex ${answerLabel(data, query)}. Asking took ${plural(query.probes, "probe")}.`,
    rows && `Answers for each true color: ${rows.join("; ")}.`,
    `Two squares compare the ${amount(firstAnswer(data))} probes of the first answer with the ${amount(2 * overview.m)} of the whole graph.`,
  );
}

/** Where the verdict and the score seem to disagree. */
export function aboutVerdict({ check, accuracy }: Recovery): string[] {
  if (!check || !accuracy || (check.verdict === "recovered") === accuracy.share > GOOD_SHARE) return [];
  return check.verdict === "recovered"
    ? ["These answers fit the edges although many are wrong, so the graph has a second coloring."]
    : ["The check of the edges cannot see the hidden colors, so it may doubt answers that are mostly right."];
}
