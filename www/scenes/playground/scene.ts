import type { Chart } from "../../draw/charts.ts";
import { THRESHOLDS } from "../../draw/gap.ts";
import { stepAt } from "../../draw/motion.ts";
import type { Question } from "../../engine/protocol.ts";
import { questionOf } from "../../engine/questions.ts";
import { fixed } from "../../support/format.ts";
import { aboutRun } from "../shared/common.ts";
import { type Cursor, slider } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { pairsOf, sortingAt } from "../shared/sorting.ts";
import { drawDistances } from "./distances.ts";
import { focusOf, pairOf } from "./focus.ts";
import type { Inspection, Run } from "./job.ts";
import { drawSimilarity, similarityOf } from "./similarity.ts";
import { SECONDS_PER_STEP, STEP } from "./steps.ts";
import { isRecovered, troubleIn } from "./trouble.ts";
import { drawWalks } from "./walks.ts";
import * as words from "./words.ts";

function pairCursor(run: Run): Cursor {
  const pairs = pairsOf(run);
  return {
    kind: "cursor",
    label: words.CONTROLS.pair,
    count: pairs.length,
    at(index) {
      const { ends = [], distance = 0 } = pairs[index] ?? {};
      const [u, v] = ends.map((member) => run.sample[member]);
      const names = ends.map((member) => run.names[member] ?? "");
      return { reading: words.pairLabel(names, distance), pointed: ends, move: { patch: { u, v } } };
    },
  };
}

export const playground: Scene<Run, Question, Inspection> = {
  label: "Playground",
  ask: questionOf,
  askDetail: (run, settings, pointed) => ({
    ...questionOf(settings),
    job: "inspect",
    mayCutIn: true,
    u: settings.u,
    pair: pairOf(run, settings, pointed).map((member) => run.sample[member]),
  }),

  controls(run, { method, threshold = run?.ownThreshold ?? 1 / 3 }, _, view) {
    return [
      method === "paper" &&
        slider(words.CONTROLS.threshold, "threshold", THRESHOLDS, threshold, fixed(threshold)),
      { kind: "vertex", key: "u", label: words.CONTROLS.ask, shown: view?.detail?.query.name },
      run !== undefined && pairCursor(run),
    ];
  },

  present(run, settings, time, view) {
    const { answers, ownThreshold } = run;
    // The groups follow a dragged threshold at once, and the answers when the engine has them.
    const isBehind =
      ownThreshold !== undefined && Math.abs((settings.threshold ?? ownThreshold) - ownThreshold) > 1e-6;
    const sorting = sortingAt(run, isBehind ? settings.threshold : undefined);
    const focus = focusOf(run, settings, time, view?.pointed, view?.detail);
    const graph = similarityOf(run, sorting);
    const step = stepAt(time);
    const stages = words.stages(run, sorting, graph.edges.length, view?.detail?.query, step);
    const isJudged = time >= STEP.answered - 0.25 && !isBehind && (answers?.wrong ?? run.check) !== undefined;
    const trouble = isJudged ? troubleIn(run, sorting) : undefined;
    const outcome = trouble?.text ?? words.success(run);
    const costs = words.costs(run);
    const score = words.score(isBehind ? { ...run, answers: undefined } : run);

    const charts: Chart[] = [
      {
        name: words.TITLES.walks,
        note: words.walksNote(run, focus, step),
        draw: (pen, box, time) => drawWalks(pen, box, run, focus, time),
      },
      {
        name: words.TITLES.distances,
        note: words.distancesNote(run, focus, step),
        draw: (pen, box, time) => drawDistances(pen, box, run, sorting, focus, time),
      },
      {
        name: words.TITLES.similarity,
        note: words.similarityNote(run, sorting, focus, step),
        draw: (pen, box, time) => drawSimilarity(pen, box, run, graph, focus, time),
      },
    ];
    return {
      ...aboutRun(run.overview),
      headline: isJudged ? outcome : words.underWay(run, step),
      credit: words.credit(run, isJudged),
      caption: isJudged ? `${score.text}. ${costs.costNote}` : (stages[step - 1]?.text ?? ""),
      description: charts.map(({ name, note }) => `${name}: ${note}`).join(" "),
      offer: trouble?.offer,
      isFailure: trouble !== undefined && !trouble.offer && !isRecovered(run),
      timeline: {
        labels: ["The graph", ...stages.map(({ title }) => title)],
        secondsPerStep: SECONDS_PER_STEP,
        ready: answers ? undefined : STEP.asked,
      },
      charts: charts.map((chart) => ({ ...chart, title: chart.name })),
      board: { stages, score, trouble, ...costs },
    };
  },
};
