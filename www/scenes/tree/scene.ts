import { sum } from "d3-array";
import { stepAt } from "../../draw/motion.ts";
import { ownGraphs } from "../../engine/questions.ts";
import { colorName, count, vertices } from "../../support/format.ts";
import type { Scene } from "../shared/scene.ts";
import { drawTrees, firstWalks, STEP } from "./chart.ts";
import type { Trees } from "./job.ts";

const LABELS: [string, string, string] = ["Known to be A", "Which color?", "a meeting"];
const STEPS = ["Two vertices", "A few walks", "Is it A?", "Is it B?", "Is it C?", "The first meeting"];

function headline(trees: Trees, step: number): string {
  const probes = (walks: number): string =>
    count(sum(trees.sides[0].walks.slice(0, walks), ({ length }) => length - 1));
  if (step === 0) return "Does the vertex on the right have the color of the one on the left?";
  if (step === STEP.grown)
    return `After ${probes(firstWalks(trees))} probes from each, the two trees do not touch`;
  if (step < STEP.tried) return `Color ${colorName(step - STEP.grown - 1)} fits every edge that we have seen`;
  if (step === STEP.tried) return "All three colors fit every edge that we have seen";
  return `The first meeting came after ${probes(Infinity)} probes from each, and √n is ${count(Math.sqrt(trees.n))}`;
}

export const tree: Scene<Trees> = {
  label: "Tree",
  ask: ({ seed }) => ownGraphs(3, seed),

  present: (trees, _, time) => ({
    headline: headline(trees, stepAt(time)),
    credit: {
      source: "exact",
      clause: "Our illustration, with real walks.",
      detail:
        "The paper proves no lower bound. This argument follows one that Goldreich and Ron gave for testing whether a graph is bipartite.",
    },
    caption: `The graph has ${vertices(trees.n)}. Only the edges that the walks have followed are drawn.`,
    description: `Walks spread from two vertices like the legs of two spiders. ${headline(trees, STEP.tried)}, until the walks meet. ${headline(trees, STEP.met)}.`,
    timeline: { labels: STEPS, secondsPerStep: [2, 1.3, 1.3, 1.3, 3.5] },
    charts: [{ name: "Trees", draw: (pen, box, time) => void drawTrees(pen, box, trees, LABELS, time) }],
  }),
};
