import type { Settings } from "../../state/settings.ts";
import { amount, colorName, count, plural, vertices } from "../../support/format.ts";
import { type Credit, creditFor } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Planting } from "./job.ts";

export const story: Story = {
  title: "Hide it by deleting edges",
  lead: [
    "Exams that share a student need different time slots. That is coloring a graph, for which no quick way is known. So researchers *plant* a coloring, and ask when it can be found again.",
    "Take a well-mixed graph, the *host*. Split it into one class for each color, and delete the edges inside each.",
    "Earlier methods read every edge, even for one exam’s slot. On a huge graph, the paper’s *oracle* answers that with far fewer *probes*, each a look at one neighbor.",
  ],
  deeper: [
    {
      formula,
      legend: "The host $H$ loses every edge whose ends have one color under the planted coloring $χ$.",
    },
    "In the paper’s model, an adversary chooses both. The host may be any expander whose $n$ vertices all have $d$ neighbors. The $k$ classes must be equal in size, and leave each vertex a fixed share of its edges.",
    "In a nearly identical model, David and Feige (2016) showed that recovering every color is NP-hard. They recover 99% of them, but from the whole graph. Besides probes, the oracle may ask for degrees.",
  ],
  lookFor: {
    tiny: "Every vertex and every edge is drawn.",
    sparser: "The same planting, with a sixth of the edges.",
    tooSparse: "The squares are still empty, but some vertices keep only an edge or two.",
    poorExpander: "The host is a ring, which is full of bottlenecks. Nothing here gives that away.",
    adversary: "These classes were chosen to hold more than a third of the edges.",
    nothing: "Its host keeps every edge. This is what a planting would have done.",
    fiveColors: "Five empty squares, but smaller ones: only a fifth of the edges go.",
    billion: "No table could hold it, but it has the same three empty squares.",
  },
};

/** What has been done at each step, which is also the button that leads to it. */
export const steps = [
  "Take a host",
  "Split it into classes",
  "Delete edges",
  "Hide the colors",
  "Ask the oracle",
];

export const again = "Start again";

export const tableChart = {
  name: "All edges",
  title: "All edges",
  note: "rows and columns are vertices, dark is an edge",
};

export function sketchChart({ sketch, overview }: Planting): { name: string; title: string; note: string } {
  const drawn = sketch.vertices.length;
  const note = drawn < overview.n ? `${drawn} of the ${vertices(overview.n)}` : `all ${vertices(drawn)}`;
  return { name: "Close up", title: "Close up", note };
}

export function credit(data: Planting, { graph, host, rewiring, planting }: Settings, step: number): Credit {
  if (step === steps.length - 1 && data.answer) {
    const { method, probes } = data.answer;
    const detail = `It saw only edges. After its preparation, this answer took ${plural(probes, "probe")}.`;
    const words = creditFor(method, { paper: { detail }, fast: { clause: "Our quicker variant.", detail } });
    return withProvenance(words, data);
  }
  const { classSizes, k } = data.report;
  const departures = [
    k === 2 && "only two colors",
    Math.max(...classSizes) - Math.min(...classSizes) > 1 && "unequal classes",
    graph === "generated" && planting === "starved" && "extra deletions",
    data.overview.source && "your graph for a host",
    graph === "generated" && host === "ring" && rewiring < 1 && "a ring for a host",
  ].filter(Boolean);
  const detail = departures.length
    ? `Definition 3.2, but with ${departures.join(" and ")}.`
    : "Definition 3.2.";
  const clause = departures.length ? `But with ${departures.join(" and ")}.` : undefined;
  return withProvenance({ source: "model", clause, detail }, data);
}

function sizes(classSizes: number[]): string {
  if (new Set(classSizes).size === 1) return `${vertices(classSizes[0] ?? 0)} each`;
  return `${count(Math.min(...classSizes))} to ${vertices(Math.max(...classSizes))}`;
}

function answered({ answer, sketch }: Planting): string {
  if (!answer) return "The oracle’s task: name this vertex’s color from a few probes";
  const truth = sketch.colors[sketch.asked] ?? 0;
  const verdict = answer.color === truth ? "and it is right" : `but it is ${colorName(truth)}`;
  return `From edges alone, the oracle says ${colorName(answer.color)}, ${verdict}`;
}

export function narration(data: Planting, step: number): { headline: string; caption: string } {
  const { overview, report } = data;
  const { n, d, k, deletedEdges, classSizes } = report;
  const hostEdges = overview.m + deletedEdges;
  // A user's graph need not be regular, and d is then its mean degree.
  const neighbors = plural(d, "neighbor");
  const degrees = overview.source ? `with about ${neighbors} on average` : `each with ${neighbors}`;
  const host = {
    headline: `How do you hide ${k} colors in a graph?`,
    caption: `This host has ${vertices(n)}, ${degrees}.`,
  };
  const split = {
    headline: `Split it into ${k} classes, and mark the edges inside each`,
    caption: `The classes have ${sizes(classSizes)}. The red edges will go.`,
  };
  const deleted = {
    headline: "No edge is left inside a class: the coloring lives in the gaps",
    caption: `Planting deleted ${amount(deletedEdges)} of ${plural(hostEdges, "edge")}.`,
  };
  const hidden = {
    headline: "Hide the colors, and the missing edges no longer stand out",
    caption: "The gaps are all still there, but scattered. This is all that the oracle gets.",
  };
  const asked = {
    headline: answered(data),
    caption: "It used only random walks. They pay off on huge graphs, as we will see.",
  };
  return [host, split, deleted, hidden][step] ?? asked;
}

export function description({ sketch, report }: Planting): string {
  const deleted = sketch.edges.filter(({ isKept }) => !isKept).length;
  return `A sketch of ${vertices(sketch.vertices.length)} is split into classes, loses ${deleted} of its ${plural(sketch.edges.length, "edge")}, and has its colors hidden. The table of all edges has ${report.k} empty squares on its diagonal while it is sorted by class, and none once it is not.`;
}
