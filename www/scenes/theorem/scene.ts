import { range } from "d3-array";
import { ownGraphs } from "../../engine/questions.ts";
import { together } from "../shared/common.ts";
import { choice, slider } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { bounds } from "./claim.ts";
import type { Proof, TheoremQuestion } from "./job.ts";
import { measuringError } from "./positions.ts";
import { drawProof } from "./proof.ts";
import * as words from "./words.ts";

const DEGREES = range(24, 361, 24);

export const theorem: Scene<Proof, TheoremQuestion> = {
  label: "Theorem",
  ask: ({ seed, classes, hostDegree }) => ({ ...ownGraphs(3, seed), planting: classes, d: hostDegree }),

  controls: (_, { claim, classes, hostDegree }) => [
    !claim && { ...choice(words.labels.classes, "classes", words.plantings, classes), isLabelShown: true },
    !claim && slider(words.labels.degree, "hostDegree", DEGREES, hostDegree, String(hostDegree)),
  ],

  present(proof, { claim }, time, view) {
    if (claim) return { ...words.claim, charts: together(words.claimLabels.chart, bounds, view) };
    const step = Math.round(time);
    const narration = words.narration(proof, step, measuringError(proof));
    return {
      ...narration,
      description: words.description(proof, step, narration),
      parameters: step >= 3 ? proof.measurement?.parameters : undefined,
      timeline: { labels: words.steps, secondsPerStep: 2.4 },
      charts: [{ name: words.labels.chart, draw: (pen, box, time) => drawProof(pen, box, proof, time) }],
    };
  },
};
