import { panels } from "../../draw/layout.ts";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { colorName, count, percent, plural } from "../../support/format.ts";
import { aboutRun, shortName, vertexPicker } from "../common.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import formula from "./formula.tex";
import type { Walks } from "./job.ts";
import { drawSwing } from "./swing.ts";
import { drawWalkers } from "./walkers.ts";

export const walk: Scene<Walks> = {
  label: "Walk",
  story: () => ({
    title: "A walk remembers its start",
    lead: [
      "No edge stays inside a class, so a walker’s first step must leave home. Its second is all the more likely to lead back. This swing fades quickly, but while it lasts it betrays the color of the start.",
      {
        formula,
        legend:
          "The share of walkers in their home class after $t$ steps, with $k$ colors. Each step multiplies the swing by $α$.",
      },
    ],
  }),
  ask: ({ u }) => ({ u }),

  present(data) {
    const { overview, start, shares } = data;
    const { k } = overview;
    const home = shares.map((row) => row[start.color] ?? 0);
    const predicted = shares.map((_, step) => (1 + (k - 1) * (-1 / (k - 1)) ** step) / k);
    const [name, color] = [shortName(start.name), colorName(start.color)];
    const first = (values: number[]): string => values.slice(1, 4).map(percent).join(", ");
    const classes = overview.hasTruth
      ? "The classes are the hidden ones, which the walkers cannot see."
      : "No hidden coloring is known, so the classes are the oracle’s answers.";
    return {
      ...aboutRun(overview),
      check: data.check,
      credit: creditFor(overview.parameters.method, { paper: "Algorithm 1.", fast: "The fast method." }),
      headline: `Walkers at home in ${color} after 1, 2 and 3 steps: ${first(home)}`,
      caption: `${plural(data.count, "walk")} left vertex ${name}, and ${count(data.paths.length)} are drawn as moving dots${data.vertices.length < overview.n ? `, among ${count(data.vertices.length)} of the vertices` : ""}. The formula predicts ${first(predicted)}${k > 2 ? `, on the way to ${percent(1 / k)}` : ""}. ${classes}`,
      description: `Walkers hop from vertex ${name} between ${k} classes. The share in its class ${color}, step by step, is ${home.map(percent).join(", ")}; predicted is ${predicted.map(percent).join(", ")}.`,
      timeline: {
        labels: shares.map((_, step) => (step === 0 ? "At the start" : `After ${plural(step, "step")}`)),
        secondsPerStep: 1.2,
      },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time) {
            const [stage, side] = panels(box, 0.54, 0.57);
            const places = drawWalkers(pen, stage, { ...data, k, startName: name }, time);
            drawSwing(pen, side, { k, startColor: start.color, shares, predicted }, time);
            return vertexPicker(places, "u", data);
          },
        },
      ],
    };
  },

  Controls: ({ data }) => <VertexField name="u" label="Start at vertex" shown={data?.start.name} />,
};
