import { cell, isWide } from "../../draw/layout.ts";
import { phase } from "../../draw/motion.ts";
import { heading } from "../../draw/type.ts";
import { amount, count, percent, vertices } from "../../support/format.ts";
import { aboutRun } from "../common.ts";
import type { Scene } from "../scene.ts";
import { drawAdjacency } from "./adjacency.ts";
import formula from "./formula.tex";
import type { Planting } from "./job.ts";
import { drawSketch } from "./storyboard.ts";

const FRAMES = ["Take a graph", "Split it into classes", "Delete edges within", "Hide the classes"];

export const plant: Scene<Planting> = {
  label: "Plant",
  story: () => ({
    title: "Hide it by deleting edges",
    lead: [
      "Start from an expander: a graph so well knit that a random walk gets lost within a few steps. Split it into color classes, and delete every edge inside a class. The coloring now lives only in what is missing.",
      {
        formula,
        legend: "$H$ is the host graph, and $χ$ gives each vertex its class. An adversary may choose both.",
      },
    ],
  }),
  ignores: ["method"],

  present({ overview, report, sorted, shuffled, sketch }) {
    const hostEdges = overview.m + report.deletedEdges;
    const notes = [
      `${sketch.vertices.length} of its ${vertices(overview.n)}`,
      "red edges lie within one",
      "now the coloring is proper",
      "this is all the oracle gets",
    ];
    const sizes =
      new Set(report.classSizes).size === 1
        ? `${count(report.classSizes[0] ?? 0)} each`
        : report.classSizes.slice(0, 8).map(count).join(", ") + (report.k > 8 ? ", …" : "");
    return {
      ...aboutRun(overview),
      credit: { source: "model", detail: "Definition 3.2." },
      headline: `Planting deleted ${amount(report.deletedEdges)} of ${amount(hostEdges)} edges, or ${percent(report.deletedEdges / hostEdges)}`,
      caption: `The ${report.k} classes have sizes ${sizes}, and every vertex keeps at least ${percent(report.smallestDegreeShare)} of its ${count(report.d)} edges. Sorted by class, the table of all edges shows ${report.k} empty squares. In the order that the oracle sees, it shows nothing.`,
      description: `Four frames show ${sketch.vertices.length} vertices being split into classes, losing ${sketch.edges.filter(({ isKept }) => !isKept).length} of their ${sketch.edges.length} edges, and being shuffled. Beside them is the adjacency matrix: sorted by class it has ${report.k} empty blocks on its diagonal, and shuffled it is an even grey.`,
      timeline: { labels: FRAMES, secondsPerStep: 1.1 },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time) {
            const slot = (column: number, row: number) =>
              isWide(box) ? cell(box, [column, 3], [row, 2]) : cell(box, [row, 2], [column, 3]);
            FRAMES.forEach((title, frame) => {
              const alpha = frame === 0 ? 1 : 0.16 + 0.84 * phase(time, frame - 1, 0.25);
              const [column, row] = isWide(box) ? [frame % 2, frame >> 1] : [frame >> 1, frame % 2];
              const body = heading(pen, slot(column, row), `${frame + 1}. ${title}`, notes[frame], {
                align: "center",
                alpha,
              });
              drawSketch(pen, body, sketch, Math.min(time, frame), alpha);
            });
            const centered = { align: "center" } as const;
            drawAdjacency(
              pen,
              heading(pen, slot(2, 0), "All edges, by class", "the adjacency matrix", centered),
              sorted,
              time,
              report.classSizes,
            );
            drawAdjacency(
              pen,
              heading(pen, slot(2, 1), "All edges, shuffled", "the same matrix", centered),
              shuffled,
              time,
            );
            return undefined;
          },
        },
      ],
    };
  },
};
