import type { Settings } from "../../state/settings.ts";
import { amount, count, percent, plural, vertices } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Planting } from "./job.ts";

export const story: Story = {
  title: "Hide it by deleting edges",
  lead: [
    "Exams that share a student need different time slots. In a graph, that is a *proper* coloring: no edge lies inside a *class* of one color. Finding one is *NP-hard*, so no fast method is known for all graphs. To learn which graphs are easy, researchers hide a coloring and try to find it again.",
    "Take a *host* graph in which every vertex has the same *degree*, or number of neighbors. It must be an *expander*: every part of it has many edges to the rest. Then delete the edges inside each class.",
    "Earlier methods read every edge. The paper’s *oracle* names any vertex’s color from *probes*, each a look at one neighbor of one vertex. On a huge graph it needs far fewer.",
  ],
  deeper: [
    {
      formula,
      legend: "The host $H$ loses every edge whose ends have one color under the planted coloring $χ$.",
    },
    "In the paper’s model, an adversary chooses both. The host may be any expander whose $n$ vertices all have degree $d$. The $k$ classes must be equal in size, and leave each vertex a fixed share of its edges.",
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

export const chartNames = { sketch: "Close up", table: "All edges" };

export const tableTitle = { title: "All edges, as a table", note: "a row and a column for each vertex" };

export function sketchTitle({ sketch, overview }: Planting): { title: string; note: string } {
  const drawn = sketch.vertices.length;
  const title = drawn < overview.n ? `${drawn} of the ${vertices(overview.n)}` : `All ${vertices(drawn)}`;
  return { title, note: "and the edges among them" };
}

export function credit(data: Planting, { graph, host, rewiring, planting }: Settings): Credit {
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
  return withProvenance({ source: "model", detail }, data);
}

function sizes(classSizes: number[]): string {
  if (new Set(classSizes).size === 1) return `${vertices(classSizes[0] ?? 0)} each`;
  return `${count(Math.min(...classSizes))} to ${vertices(Math.max(...classSizes))}`;
}

export function narration(
  { overview, report }: Planting,
  step: number,
): { headline: string; caption: string } {
  const { n, d, k, deletedEdges, classSizes, smallestDegreeShare } = report;
  const hostEdges = overview.m + deletedEdges;
  // A user's graph need not be regular, and d is then its mean degree.
  const neighbors = plural(d, "neighbor");
  const degrees = overview.source ? `with about ${neighbors} on average` : `each with ${neighbors}`;
  const kept = overview.source
    ? ""
    : ` Each vertex keeps at least ${percent(Math.floor(100 * smallestDegreeShare) / 100)} of its ${neighbors}.`;
  const host = {
    headline: `How do you hide ${k} colors in a graph?`,
    caption: `This host has ${vertices(n)}, ${degrees}. In the table of its ${plural(hostEdges, "edge")}, a spot is dark where the vertices of its row and its column are joined.`,
  };
  const split = {
    headline: `Split it into ${k} classes, and mark the edges inside each`,
    caption: `The classes have ${sizes(classSizes)}. An edge is red if the planting will delete it. With the table sorted by class, those inside classes fill ${k} squares.`,
  };
  const deleted = {
    headline: "Delete the edges inside each class, and the coloring is proper",
    caption: `Planting deleted ${amount(deletedEdges)} of ${plural(hostEdges, "edge")}, or ${percent(deletedEdges / hostEdges)}.${kept} The coloring now lives in what is missing: the ${k} empty squares.`,
  };
  const hidden = {
    headline: "Hide the colors, and the missing edges no longer stand out",
    caption: `These are the same ${plural(overview.m, "edge")}, with the vertices back in their own order. The gaps are all still there, but scattered over the whole table. This graph is all that an algorithm gets.`,
  };
  const asked = {
    headline: "The oracle’s task: name this vertex’s color, without reading every edge",
    caption: `Each probe shows it one neighbor of one vertex, and its answers for all ${vertices(n)} must fit one coloring. The next scenes show how that can be done.`,
  };
  return [host, split, deleted, hidden][step] ?? asked;
}

export function description({ sketch, report }: Planting): string {
  const deleted = sketch.edges.filter(({ isKept }) => !isKept).length;
  return `A sketch of ${vertices(sketch.vertices.length)} is split into classes, loses ${deleted} of its ${plural(sketch.edges.length, "edge")}, and has its colors hidden. The table of all edges has ${report.k} empty squares on its diagonal while it is sorted by class, and none once it is not.`;
}
