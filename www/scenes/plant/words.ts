import type { Settings } from "../../model/settings.ts";
import { amount, colorName, count, plural, vertices } from "../../support/format.ts";
import { type Credit, creditFor } from "../shared/credit.ts";
import { withProvenance } from "../shared/provenance.ts";
import type { Planting } from "./job.ts";

/** What has been done at each step. */
export const steps = [
  "Take a host",
  "Split it into classes",
  "Delete edges",
  "Hide the colors",
  "Ask the oracle",
];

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

export function credit(
  data: Planting,
  { graph, host, rewiring, planting, innerShare }: Settings,
  step: number,
): Credit {
  if (step === steps.length - 1 && data.answer) {
    const { parameters, probes } = data.answer;
    const detail = `It saw only edges. After its preparation, this answer took ${plural(probes, "probe")}.`;
    const words = creditFor(parameters.method, {
      paper: { detail },
      fast: { clause: "Our quicker variant.", detail },
    });
    return withProvenance(words, data);
  }
  const { classSizes, k } = data.report;
  const departures = [
    k === 2 && "only two colors",
    Math.max(...classSizes) - Math.min(...classSizes) > 1 && "unequal classes",
    graph === "generated" && planting === "starved" && "extra deletions",
    graph === "generated" && innerShare > 0 && "some edges left inside the classes",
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
    headline: report.innerEdges
      ? "Fewer edges are left inside the classes than between them"
      : "No edge is left inside a class: the coloring lives in the gaps",
    caption: `Planting deleted ${amount(deletedEdges)} of ${plural(hostEdges, "edge")}.`,
  };
  const hidden = {
    headline: "Hide the colors, and the missing edges no longer stand out",
    caption: "The gaps are all still there, but scattered. Only these edges are given.",
  };
  const asked = {
    headline: answered(data),
    caption: "It used only random walks, which pay off once a graph is huge.",
  };
  return [host, split, deleted, hidden][step] ?? asked;
}

export function description({ sketch, report }: Planting): string {
  const deleted = sketch.edges.filter(({ isKept }) => !isKept).length;
  return `A sketch of ${vertices(sketch.vertices.length)} is split into classes, loses ${deleted} of its ${plural(sketch.edges.length, "edge")}, and has its colors hidden. The table of all edges has ${report.k} empty squares on its diagonal while it is sorted by class, and none once it is not.`;
}
