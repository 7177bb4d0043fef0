import { range, sort } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { corner, locate } from "../../draw/embedding.ts";
import { drawGap, type Gap, THRESHOLDS } from "../../draw/gap.ts";
import type { Ink } from "../../draw/ink.ts";
import { stepAt } from "../../draw/motion.ts";
import { drawSimilarityGraph, type Round } from "../../draw/similarity-graph.ts";
import { questionOf } from "../../engine/questions.ts";
import { fixed } from "../../support/format.ts";
import { aboutRun, FLATTENED } from "../shared/common.ts";
import { methodChoice, slider } from "../shared/controls.ts";
import type { Build } from "../shared/sample.ts";
import type { Scene, Timeline } from "../shared/scene.ts";
import { type Pair, pairsOf, type Sorting, sortingAt, workingRange } from "../shared/sorting.ts";
import { drawSplit } from "./split.ts";
import * as words from "./words.ts";

/** Any further rounds share the last step. */
const MOST_PEELING_STEPS = 6;
/** In both timelines, the representatives appear after this step. */
const SORTED = 2;

function roundsOf(build: Build, { groups, colors }: Sorting): Round[] {
  return groups.map((members, index) => ({
    members,
    color: colors[index],
    label: words.groupLabel(build, members, colors[index]),
    start: SORTED + Math.min(index, MOST_PEELING_STEPS - 1),
  }));
}

interface Picture {
  draw: Chart["draw"];
  timeline: Timeline;
}

function peeling(build: Build, rounds: Round[], joined: Pair[]): Picture {
  const inColorOrder = sort(range(build.groups.length), (group) => build.palette[group] ?? group);
  // Peeling picks the earliest member that is left, so that one heads its table.
  const tables = inColorOrder.map((group) => sort(build.groups[group] ?? []));
  const graph = { size: build.sample.length, edges: joined.map(({ ends }) => ends), tables, rounds };
  return {
    draw: (pen, box, time) => void drawSimilarityGraph(pen, box, graph, time),
    timeline: {
      labels: words.peelingSteps(Math.min(rounds.length, MOST_PEELING_STEPS), rounds.length),
      secondsPerStep: rounds.length > 4 ? 0.9 : 1.2,
    },
  };
}

function splitting(
  { overview: { k }, sample, distances, groups, palette, misplaced }: Build,
  rounds: Round[],
): Picture {
  const corners = groups.map((_, group) => corner(palette[group] ?? 0, k));
  const points = sample.map((vertex, member) =>
    locate(
      groups.map(([first = 0]) => distances[member * sample.length + first] ?? 0),
      corners,
      vertex,
    ),
  );
  return {
    draw: (pen, box, time) =>
      void drawSplit(pen, box, { k, points, groups: rounds, ringed: misplaced }, time),
    timeline: { labels: words.SPLIT_STEPS, secondsPerStep: 1.2 },
  };
}

export const representatives: Scene<Build> = {
  label: "Representatives",
  ask: (settings) => questionOf({ ...settings, threshold: undefined }),

  controls(build, { method, threshold }) {
    // `fast` has no threshold, so its slider rests in the middle of the gap.
    const shown = threshold ?? build?.ownThreshold ?? 1;
    return [slider(words.SLIDER[method], "threshold", THRESHOLDS, shown, fixed(shown)), methodChoice(method)];
  },

  present(build, settings, step) {
    const sorting = sortingAt(build, settings.threshold);
    const { threshold, isWhatIf, outcome } = sorting;
    const pairs = pairsOf(build);
    const joined = pairs.filter(({ distance }) => distance <= Number(threshold));
    const rounds = roundsOf(build, sorting);
    const { draw, timeline } =
      threshold === undefined ? splitting(build, rounds) : peeling(build, rounds, joined);
    const pile = (isSame: boolean): number[] =>
      pairs.filter((pair) => pair.isSame === isSame).map(({ distance }) => distance);
    const labels = words.gapLabels(build, sorting);
    const gap = (ink: Ink): Gap => ({
      piles: [
        { distances: pile(true), fill: ink.text, label: labels.same },
        { distances: pile(false), fill: ink.neutral, label: labels.different },
      ],
      threshold,
      label: labels.threshold,
    });
    const about = aboutRun(build.overview);
    const isInTrouble = outcome !== "right" || (settings.graph === "generated" && !build.overview.hasTruth);

    return {
      ...about,
      notes: [...about.notes, ...(threshold === undefined && build.overview.k > 3 ? [FLATTENED] : [])],
      credit: words.credit(build, sorting),
      headline: words.headline(build, sorting, stepAt(step), timeline.labels.length - 1),
      caption: words.caption(build, sorting, workingRange(build)),
      description: words.description(build, sorting),
      offer: isWhatIf ? { label: words.BACK, patch: { threshold: undefined } } : undefined,
      isFailure: isInTrouble && !isWhatIf,
      timeline,
      charts: [
        {
          name: words.CHART.sample,
          title: words.sampleTitle(sorting),
          note: threshold === undefined ? undefined : words.CHART.joined,
          weight: 1.5,
          draw,
        },
        {
          name: words.CHART.pairs,
          title: words.CHART.pairsTitle,
          draw: (pen, box) => drawGap(pen, box, gap(pen.ink)).pointer,
        },
      ],
    };
  },
};
