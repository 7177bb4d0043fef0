import { min } from "d3-array";
import { panels } from "../../draw/layout.ts";
import { stepAt } from "../../draw/motion.ts";
import { heading } from "../../draw/type.ts";
import { amount, count, fixed, percent, plural, vertices } from "../../support/format.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import formula from "./formula.tex";
import { drawGrowth } from "./growth.ts";
import type { Scaling } from "./job.ts";
import { drawShareRead } from "./share-read.ts";

export const scale: Scene<Scaling> = {
  label: "Scale",
  story: () => ({
    title: "Why it matters",
    lead: [
      "On a small graph you might as well read every edge. But make the graph a hundred times larger, and a query costs only about ten times more. These runs happen now, in your browser, on graphs whose edges are computed only when asked for.",
      {
        formula,
        legend:
          "The better the expander, the smaller $ε$. On these axes a square root has slope ½, and reading every edge at least 1.",
      },
    ],
  }),

  present({ sizes, runs, slope, stopped, isComplete }, { method, graph }) {
    const last = runs.at(-1);
    if (!last) throw new Error("the scale scene has no run to show");
    const shareOf = (run: typeof last): number => (run.buildProbes + run.queryProbes) / run.entries;
    const share = shareOf(last);
    const worthwhile = (last.entries - last.buildProbes) / last.queryProbes;
    const worst = min(runs, ({ accuracy }) => accuracy) ?? 0;
    const growth =
      slope === undefined
        ? ""
        : `From ${amount(sizes[1] ?? 0)} vertices on, a query’s cost goes as n to the power ${fixed(slope)}. In `;
    const limit =
      worthwhile >= 1
        ? `Past ${plural(worthwhile, "query", "queries")} on the largest graph, reading all of it would take fewer probes.`
        : "Reading the whole graph would take fewer probes.";
    return {
      credit: creditFor(method, { paper: "Algorithms 1 to 5.", fast: "The fast method." }),
      headline: `On ${vertices(last.n)}, the first answer read ${share < 1 ? `${percent(share)} of` : `${fixed(share, 1)} times`} the graph`,
      caption: `${growth || "In "}the worst run ${percent(worst)} of ${last.queries} answers were right. ${limit}`,
      description: runs
        .map(
          (run) =>
            `${vertices(run.n)}: ${count(run.buildProbes)} probes to set up and ${count(run.queryProbes)} a query, against ${amount(run.entries)} for the whole graph.`,
        )
        .join(" "),
      notes: [
        `${graph === "file" ? "Your graph plays no part here. " : ""}This scene takes only k, the seed and the method from the settings. The largest graph has degree ${count(last.d)}.`,
        ...(stopped ? [stopped] : []),
      ],
      offer:
        stopped && method === "paper"
          ? { label: "Switch to the fast method", patch: { method: "fast" } }
          : undefined,
      timeline: {
        labels: (isComplete ? sizes.slice(0, runs.length) : sizes).map(vertices),
        secondsPerStep: 0.7,
        ready: runs.length - 1,
      },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time) {
            const [chart, side] = panels(box, 0.62, 0.6);
            const run = runs[stepAt(time)] ?? last;
            drawGrowth(pen, heading(pen, chart, "Cost against size"), { runs, sizes, slope }, time);
            const body = heading(
              pen,
              side,
              `To scale, at ${vertices(run.n)}`,
              `${amount(run.buildProbes + run.queryProbes)} probes for the first answer, of ${amount(run.entries)}`,
            );
            drawShareRead(pen, body, shareOf(run));
            return undefined;
          },
        },
      ],
    };
  },
};
