import { least, range } from "d3-array";
import { drawHistogram } from "../../draw/histogram.ts";
import { columns, contains, inset, isWide, panels, rows } from "../../draw/layout.ts";
import { circle } from "../../draw/marks.ts";
import { clamp } from "../../draw/motion.ts";
import { heading } from "../../draw/type.ts";
import { Slider } from "../../shell/controls/slider.tsx";
import { colorName, count, fixed, plural } from "../../support/format.ts";
import { aboutRun, shortName } from "../common.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import formula from "./formula.tex";
import type { Peeling } from "./job.ts";
import { drawDistanceMatrix, drawSimilarityGraph, type Round } from "./similarity.ts";

/** Any further rounds share the last step. */
const MOST_PEELING_STEPS = 9;

/** The first round to reach a group takes its color, and any later one is a surplus. */
function roundsOf({ colors, names }: Peeling, peeled: number[][]): Round[] {
  const taken = new Set<number | undefined>();
  return peeled.map((members, index) => {
    const [representative = 0] = members;
    const color = taken.has(colors[representative]) ? undefined : colors[representative];
    taken.add(color);
    const label =
      color === undefined ? "surplus" : `${colorName(color)}: ${shortName(names[representative] ?? "")}`;
    return { members, color, label, start: 2 + Math.min(index, MOST_PEELING_STEPS - 1) };
  });
}

function separates({ classes, overview }: Peeling, peeled: number[][]): boolean {
  const isPure = (members: number[]): boolean => new Set(members.map((member) => classes[member])).size === 1;
  return peeled.length === overview.k && new Set(classes).size === overview.k && peeled.every(isPure);
}

export const representatives: Scene<Peeling> = {
  label: "Representatives",
  story: () => ({
    title: "One vertex for each color",
    lead: [
      "Draw a small sample, and join every two vertices that are near. Each class becomes a clique. Now pick any vertex as a representative, remove it with its neighbors, and repeat until none is left.",
      {
        formula,
        legend:
          "The paper’s threshold. The fast method takes three times that, and clusters the sample as a whole instead of trusting each pair.",
      },
    ],
  }),

  present(data, settings) {
    const { overview, sample, distances, ownThreshold, check } = data;
    const { k } = overview;
    const asked = settings.threshold ?? ownThreshold;
    const { threshold = asked, rounds: peeled = [] } =
      least(data.peelings, (each) => Math.abs(each.threshold - asked)) ?? {};
    const graph = { size: sample.length, distances, threshold, rounds: roundsOf(data, peeled) };
    const pairs = range(sample.length).flatMap((a) =>
      range(a).map((b) => distances[a * sample.length + b] ?? 0),
    );
    const [near, far] = [
      pairs.filter((distance) => distance <= threshold),
      pairs.filter((distance) => distance > threshold),
    ];
    const working = data.peelings
      .filter(({ rounds }) => separates(data, rounds))
      .map((each) => fixed(each.threshold));
    const found = peeled.length;
    const isRight = separates(data, peeled);
    const classes = overview.hasTruth ? "classes" : "oracle’s groups";

    const isMoved = Math.abs(threshold - ownThreshold) > 1e-6;
    const lesson = isRight
      ? "Drag the threshold to see it break."
      : found > k
        ? "Here a class falls apart."
        : "Here classes run together.";
    const steps = range(Math.min(found, MOST_PEELING_STEPS));

    return {
      ...aboutRun(overview),
      check: isMoved ? undefined : check,
      credit: creditFor(overview.parameters.method, { paper: "Algorithm 5.", fast: "The fast method." }),
      headline: `Threshold ${fixed(threshold)} gives ${plural(found, "representative")} for ${k} colors${found === k && !isRight ? ", but mixed groups" : ""}`,
      caption: `Among the ${plural(pairs.length, "pair")} of ${sample.length} sampled vertices, ${count(near.length)} are near. ${working.length > 0 ? `Thresholds from ${working[0]} to ${working.at(-1)} k/n separate` : "No threshold separates"} the ${classes}. ${lesson}`,
      description: `The similarity graph on ${sample.length} sampled vertices, and its distance matrix. Peeling removes groups of ${peeled.map((members) => members.length).join(", ")}, represented by the vertices ${peeled.map(([first = 0]) => shortName(data.names[first] ?? "")).join(", ")}.`,
      offer: isMoved
        ? {
            label: `Back to the ${overview.parameters.method} method’s threshold`,
            patch: { threshold: undefined },
          }
        : undefined,
      timeline: {
        labels: [
          "A random sample",
          "Near pairs are joined",
          "Cliques appear",
          ...steps.map((step) =>
            step === MOST_PEELING_STEPS - 1 ? "The rest are peeled off" : `Representative ${step + 1}`,
          ),
        ],
        secondsPerStep: found > 5 ? 0.7 : 1,
      },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time) {
            const { ink } = pen;
            const [stage, side] = panels(box, 0.6, 0.58);
            drawSimilarityGraph(
              pen,
              heading(
                pen,
                stage,
                "The similarity graph",
                found > 12 ? "red representatives are surplus" : undefined,
              ),
              graph,
              time,
            );
            const [upper, lower] = isWide(box) ? rows(side, 0.58, 8) : columns(side, 0.42, 14);
            drawDistanceMatrix(
              pen,
              heading(pen, upper, "Near pairs", undefined, { align: "center" }),
              graph,
              time,
            );
            const chart = drawHistogram(pen, lower, [
              { distances: near, fill: ink.accent },
              { distances: far, fill: ink.neutral },
            ]);
            const knob = { x: chart.at(threshold, 0).x, y: chart.area.y + 4 };
            chart.vertical(threshold, { stroke: ink.text, width: 2 });
            circle(pen, knob, 6.5, { fill: ink.paper, stroke: ink.text, width: 2 });
            const toward = knob.x > chart.area.x + chart.area.width - 80 ? -1 : 1;
            pen.text("threshold", knob.x + 11 * toward, knob.y, {
              size: 12,
              isBold: true,
              hasHalo: true,
              align: toward > 0 ? "left" : "right",
            });
            return (at) =>
              contains(inset(chart.area, -16), at)
                ? { patch: { threshold: +clamp(chart.valueAt(at.x), 0, 3).toFixed(2) }, isDrag: true }
                : undefined;
          },
        },
      ],
    };
  },

  Controls: ({ data, settings }) => (
    <Slider
      name="threshold"
      label="Threshold"
      min={0}
      max={3}
      step={0.05}
      value={settings.threshold ?? data?.ownThreshold ?? 1}
    />
  ),
};
