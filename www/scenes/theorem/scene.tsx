import { currentStep } from "../common.ts";
import { nearestStep } from "../on-show.ts";
import { ownGraphs } from "../own-graphs.ts";
import type { Presentation, Scene } from "../scene.ts";
import { drawClaim } from "./claim.ts";
import { Controls, degreeOf, isClaim, plantingOf, stepOnShow } from "./controls.tsx";
import type { Proof, TheoremQuestion } from "./job.ts";
import { anchorsOf, positionsOf } from "./positions.ts";
import { drawProof } from "./proof.ts";
import { drawCosts, drawErrors } from "./sweep/charts.ts";
import type { Sweep } from "./sweep/job.ts";
import * as sweepWords from "./sweep/words.ts";
import * as words from "./words.ts";

function presentProof(proof: Proof): Presentation {
  const { measurement } = proof;
  const isPlaced =
    measurement !== undefined && anchorsOf(measurement, proof, positionsOf(proof)) !== undefined;
  const narration = words.narration(proof, nearestStep.value, isPlaced);
  return {
    ...narration,
    description: words.description(proof, nearestStep.value, narration),
    timeline: {
      labels: words.steps,
      secondsPerStep: 2.4,
      restsAt: 1,
      hasOwnControls: true,
    },
    charts: [{ name: words.labels.chart, draw: (pen, box, time) => drawProof(pen, box, proof, time) }],
  };
}

const theClaim: Presentation = {
  ...words.claim,
  charts: [{ name: words.claimLabels.chart, draw: (pen, box) => void drawClaim(pen, box) }],
};

function presentSweep(sweep: Sweep): Presentation {
  const { sweepPoints, degrees } = sweep;
  const sweepPoint = sweepPoints[currentStep.value] ?? sweepPoints.at(-1);
  if (!sweepPoint) throw new Error("the sweep has no run to show");
  return {
    headline: sweepWords.headline(sweepPoint),
    credit: sweepWords.credit(sweep),
    caption: sweepWords.caption(sweepPoint, sweep),
    description: sweepWords.description(sweep),
    timeline: {
      labels: degrees.map(sweepWords.stepLabel),
      secondsPerStep: 0.7,
      ready: sweepPoints.length - 1,
    },
    charts: [
      { name: sweepWords.charts.errors, draw: (pen, box, time) => drawErrors(pen, box, sweepPoints, time) },
      { name: sweepWords.charts.costs, draw: (pen, box, time) => drawCosts(pen, box, sweepPoints, time) },
    ],
  };
}

export const theorem: Scene<Proof | Sweep, TheoremQuestion> = {
  label: "Theorem",
  ignores: ["graph", "method"],
  opening: { claim: true, classes: "ambiguous" },
  story: (settings) => words.story(settings.deep ? 0 : stepOnShow(settings)),
  ask: (settings) => ({
    ...ownGraphs(3, settings.seed),
    planting: plantingOf(settings),
    d: settings.deep ? undefined : degreeOf(settings),
  }),
  pictureKey: (settings) => (settings.deep ? plantingOf(settings) : String(isClaim(settings))),
  present(data, settings) {
    if ("sweepPoints" in data) return presentSweep(data);
    return isClaim(settings) ? theClaim : presentProof(data);
  },
  Controls,
};
