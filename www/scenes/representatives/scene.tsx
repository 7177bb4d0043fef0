import { range, sort } from "d3-array";
import type { Chart } from "../../draw/charts.ts";
import { corner, locate } from "../../draw/embedding.ts";
import type { Timeline } from "../../state/player.ts";
import { remedyFor } from "../../state/remedies.ts";
import { aboutRun, currentStep, FLATTENED } from "../common.ts";
import type { Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import { drawGap } from "./gap.ts";
import type { Build } from "./job.ts";
import { drawSimilarityGraph, type Round } from "./similarity.ts";
import { type Sorting, sortingAt, workingRange } from "./sorting.ts";
import { drawSplit } from "./split.ts";
import * as words from "./words.ts";

/** Any further rounds share the last step. */
const MOST_PEELING_STEPS = 6;
/** In both timelines, the representatives appear after this step. */
const SORTED = 2;

interface Pair {
  ends: [number, number];
  distance: number;
  isSame: boolean;
}

function pairsOf({ sample: { length }, distances, classes }: Build): Pair[] {
  return range(length).flatMap((a) =>
    range(a).map((b) => ({
      ends: [a, b],
      distance: distances[a * length + b] ?? 0,
      isSame: classes[a] === classes[b],
    })),
  );
}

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
  story: ({ method }) => words.story(method),

  present(build, settings) {
    const sorting = sortingAt(build, settings.threshold);
    const { threshold, isWhatIf, outcome } = sorting;
    const pairs = pairsOf(build);
    const joined = pairs.filter(({ distance }) => distance <= Number(threshold));
    const rounds = roundsOf(build, sorting);
    const { draw, timeline } =
      threshold === undefined ? splitting(build, rounds) : peeling(build, rounds, joined);
    const pile = (isSame: boolean): number[] =>
      pairs.filter((pair) => pair.isSame === isSame).map(({ distance }) => distance);
    const gap = {
      same: pile(true),
      different: pile(false),
      threshold,
      labels: words.gapLabels(build, sorting),
    };
    const about = aboutRun(build.overview);
    const isInTrouble = outcome !== "right" || (settings.graph === "generated" && !build.overview.hasTruth);
    const remedy = isInTrouble ? remedyFor(settings) : undefined;

    return {
      ...about,
      notes: [...about.notes, ...(threshold === undefined && build.overview.k > 3 ? [FLATTENED] : [])],
      credit: words.credit(build, sorting),
      headline: words.headline(build, sorting, currentStep.value, timeline.labels.length - 1),
      caption: words.caption(build, sorting, workingRange(build)),
      description: words.description(build, sorting),
      offer: isWhatIf ? { label: words.BACK, patch: { threshold: undefined } } : remedy,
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
          draw: (pen, box) => drawGap(pen, box, gap),
        },
      ],
    };
  },

  Controls,
};
