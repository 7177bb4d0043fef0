import { computed } from "@preact/signals";
import { mean, range, rank } from "d3-array";
import { corner, locate, marginFor } from "../../draw/embedding.ts";
import { columns, inset, isWide, rows } from "../../draw/layout.ts";
import { paragraph } from "../../draw/type.ts";
import { Toggle } from "../../shell/controls/toggle.tsx";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { presets } from "../../state/presets.ts";
import { amount, colorName, count, fixed, percent, plural, vertices } from "../../support/format.ts";
import { hash } from "../../support/hash.ts";
import { aboutRun, FLATTENED, shortName, vertexPicker } from "../common.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import { type AnswerPanel, drawAnswer } from "./answer.ts";
import { type Cloud, drawCloud, FLIGHT } from "./cloud.ts";
import { drawConfusion } from "./confusion.ts";
import formula from "./formula.tex";
import type { Query, Recovery } from "./job.ts";
import { asked } from "./query.ts";

/** Up to here, a visitor has not yet seen what sublinear means. */
const SMALL = 20_000;

/** The sample moves in the first step, and the other vertices one after another in the second. */
function departure({ sampleSize, vertices }: Recovery, index: number): number {
  const [step, turn] =
    index < sampleSize ? [0, index / sampleSize] : [1, (index - sampleSize) / (vertices.length - sampleSize)];
  return step + (1 - FLIGHT) * turn;
}

function cloudOf(data: Recovery, reveal: boolean, query: Query | undefined): Cloud {
  const { overview, palette, truth, representatives } = data;
  const corners = palette.map((color) => corner(color, overview.k));
  const isExtra = query !== undefined && !data.vertices.includes(query.vertex);
  const ids = isExtra ? [...data.vertices, query.vertex] : data.vertices;
  const slots = rank(ids.map((id) => hash(id, 7)));
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const specks = ids.map((id, index) => {
    const isDrawn = index < data.vertices.length;
    const [reply, trueColor] = isDrawn ? [data.replies[index], truth?.[index]] : [query, query?.truth];
    const answer = reply && { at: locate(reply.distances, corners, id), color: palette[reply.color] ?? 0 };
    return {
      slot: slots[index] ?? 0,
      departure: isDrawn ? departure(data, index) : 1,
      answer,
      isSample: index < data.sampleSize,
      isRepresentative: representatives.includes(id),
      trueColor: reveal && trueColor !== answer?.color ? trueColor : undefined,
    };
  });
  const selected = query && {
    index: indexOf.get(query.vertex) ?? 0,
    name: shortName(query.name),
    neighbors: query.neighbors.flatMap((id) => indexOf.get(id) ?? []),
  };
  const margin = marginFor(
    specks.flatMap(({ answer, isSample }) => (answer && (!isSample || ids.length < 100) ? answer.at : [])),
    overview.k,
  );
  return { k: overview.k, margin, specks, edges: data.edges, selected };
}

function answerOf({ palette }: Recovery, reveal: boolean, query: Query): AnswerPanel {
  const color = palette[query.color] ?? 0;
  const truth =
    !reveal || query.truth === undefined
      ? ""
      : query.truth === color
        ? " Right."
        : ` Wrong: it is ${colorName(query.truth)}.`;
  return {
    title: `Vertex ${shortName(query.name)} is ${colorName(color)}`,
    note: `${query.probes > 0 ? `Asking took ${plural(query.probes, "probe")}.` : query.degree > 0 ? "It is in the sample." : "It has no neighbor, so this is a guess."}${truth}`,
    color,
    distances: query.distances
      .slice(0, palette.length)
      .map((distance, own) => ({ color: palette[own] ?? 0, distance })),
  };
}

function confusionOf({ accuracy, palette }: Recovery): number[][] | undefined {
  const colors = range(palette.length);
  return (
    accuracy &&
    colors.map((truth) => colors.map((drawn) => accuracy.confusion[truth]?.[palette.indexOf(drawn)] ?? 0))
  );
}

function headlineOf(
  { overview: { n }, replies, vertices: drawn, accuracy }: Recovery,
  perQuery: number,
): string {
  if (replies.length < drawn.length) return `Asking about ${vertices(drawn.length)}…`;
  const cost = perQuery >= 1 ? `at ${plural(perQuery, "probe")} each` : "from the sample alone";
  const which =
    drawn.length === n ? vertices(n) : `${count(drawn.length)} vertices sampled from ${amount(n)}`;
  return accuracy
    ? `${percent(accuracy.share)} of ${which} are right, ${cost}`
    : `Answered for ${which}, ${cost}`;
}

function captionOf(
  { overview: { n, m, buildProbes, parameters }, paperQueryProbes }: Recovery,
  perQuery: number,
): string {
  const entries = 2 * m;
  const opening = `A probe looks up one neighbor of one vertex. Reading this graph takes ${amount(entries)} of them`;
  if (buildProbes + perQuery >= entries) {
    const times = (buildProbes + perQuery) / entries;
    return `${opening}, and the ${parameters.method} method took ${times < 10 ? fixed(times, 1) : amount(times)} times that for its first answer. Here the oracle reads more than the graph holds.`;
  }
  const first = `${opening}; the oracle set itself up with ${amount(buildProbes)}, or ${percent(buildProbes / entries)}.`;
  if (n <= SMALL && parameters.method === "fast" && paperQueryProbes > entries) {
    return `${first} That is “Fast”, our shortcut. At this size, the paper’s own method reads more than the graph holds.`;
  }
  const worthwhile = (entries - buildProbes) / perQuery;
  return `${first} ${worthwhile < n ? `It can give ${plural(worthwhile, "answer")} before it has read as much as the graph holds.` : `Answering for every vertex would bring that to ${percent((buildProbes + n * perQuery) / entries)}.`}`;
}

export const recover: Scene<Recovery> = {
  label: "Recover",
  story: () => ({
    title: "Find a hidden coloring",
    lead: [
      "Every vertex of this graph has a secret color, and no edge joins two of the same. An oracle tells the color of any vertex you ask about, from a few short random walks.",
      {
        formula,
        legend:
          "The walks estimate a position $f$ for the vertex. It takes the color of the nearest representative $r$. The next steps show why that works.",
      },
    ],
  }),

  isBusy: computed(() => asked.value.isWorking),

  present(data, { reveal }) {
    const query = asked.value.data;
    const { overview, replies, check } = data;
    const perQuery = mean(replies, ({ probes }) => probes) ?? 0;
    const isAnswered = replies.length === data.vertices.length;
    const cloud = cloudOf(data, reveal, query);
    const answer = query && answerOf(data, reveal, query);
    const confusion = reveal && overview.k <= 12 ? confusionOf(data) : undefined;
    const sizes = range(overview.k).map(
      (color) => replies.filter((reply) => data.palette[reply.color] === color).length,
    );
    const hint = `Click any vertex to ask about it. ${cloud.selected?.neighbors.length ? "Lines lead to its neighbors. " : ""}Outlined marks are the representatives.`;
    const about = aboutRun(overview);
    const isInTrouble = check !== undefined && check.verdict !== "recovered";

    return {
      ...about,
      notes: [...about.notes, ...(overview.k > 3 ? [FLATTENED] : [])],
      check,
      credit: creditFor(overview.parameters.method, { paper: "Algorithm 4.", fast: "The fast method." }),
      headline: headlineOf(data, perQuery),
      caption: replies.length > 0 ? captionOf(data, perQuery) : "",
      description: [
        `${vertices(data.vertices.length)} in clusters by the oracle’s answers: ${sizes.map((size, color) => `${size} in ${colorName(color)}`).join(", ")}.`,
        answer &&
          `${answer.title}. ${answer.note} Its distances are ${answer.distances.map(({ color, distance }) => `${fixed(distance)} to ${colorName(color)}`).join(", ")}.`,
        confusion &&
          `Answers for each true color: ${confusion.map((row, color) => `${colorName(color)}: ${row.join(", ")}`).join("; ")}.`,
      ]
        .filter(Boolean)
        .join(" "),
      offer:
        overview.n <= SMALL && overview.report && !isInTrouble
          ? { label: "Try a billion vertices", patch: presets.billion.patch }
          : undefined,
      timeline: {
        labels: [
          "No color can be seen",
          "A small sample is sorted into groups",
          "Each vertex joins the nearest group",
        ],
        secondsPerStep: 0.8,
        ...(!isAnswered && { ready: departure(data, replies.length) }),
      },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time, isStill) {
            const [stage, side] = isWide(box)
              ? columns(box, 1 - Math.min(0.38, 232 / box.width), 20)
              : rows(box, 0.68);
            const places = drawCloud(pen, stage, cloud, time);
            const height = Math.min(side.height, 110 + (confusion ? 60 : 26) * overview.k + 60);
            const column = inset(side, (side.height - height) / 2, 0, 0);
            const [left, right] = confusion && !isWide(box) ? columns(side, 0.54, 14) : [];
            const shared = confusion && height < 110 + 34 * overview.k + 60 ? rows(column, 0.54) : [];
            if (answer && time > 1.6) {
              const rest = drawAnswer(pen, left ?? shared[0] ?? column, answer);
              if (confusion) drawConfusion(pen, right ?? shared[1] ?? rest, confusion);
              else if (!isStill && rest.height > 66)
                paragraph(pen, rest, hint, { size: 12, color: pen.ink.muted });
            }
            return vertexPicker(places.slice(0, data.vertices.length), "u", data);
          },
        },
      ],
    };
  },

  Controls: ({ data, settings }) => (
    <>
      <VertexField name="u" label="Ask about vertex" shown={asked.value.data?.name} />
      {(data ? data.overview.hasTruth : settings.graph === "generated") && (
        <Toggle name="reveal" label="Reveal the truth" />
      )}
    </>
  ),
};
