/** The view "Similarity graph": the sample, joined where it is near, and peeled into groups. */
import { range, sort } from "d3-array";
import type { Pointer } from "../../draw/charts.ts";
import { faded } from "../../draw/fade.ts";
import { type Box, nearest, type Point } from "../../draw/layout.ts";
import { circle, circles, line, vertex as mark } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { drawSimilarityGraph, freeSpot, type SimilarityGraph } from "../../draw/similarity-graph.ts";
import { plateWithin } from "../../draw/type.ts";
import { fixed } from "../../support/format.ts";
import { pairsOf, type Sorting } from "../shared/sorting.ts";
import type { Focus } from "./focus.ts";
import type { Run } from "./job.ts";
import { during, STEP } from "./steps.ts";
import * as words from "./words.ts";

/** In the time of `drawSimilarityGraph`, the rounds begin at the first, and are all over by the second. */
const [UNTANGLED, PEELED] = [2, 4];
/** With more groups, only the nearest is told its distance. */
const MOST_LABELLED = 3;

export function similarityOf(run: Run, sorting: Sorting): SimilarityGraph {
  const { groups, colors } = sorting;
  const inColorOrder = sort(range(groups.length), (group) => colors[group] ?? groups.length + group);
  return {
    size: run.sample.length,
    edges: pairsOf(run).flatMap(({ ends, distance }) =>
      distance <= words.thresholdOf(sorting) ? [ends] : [],
    ),
    tables: inColorOrder.map((group) => groups[group] ?? []),
    rounds: groups.map((members, index) => ({
      members,
      color: colors[index],
      label: words.groupLabel(colors[index]),
      start: UNTANGLED + index / groups.length,
    })),
  };
}

function drawQuery(
  pen: Pen,
  box: Box,
  at: Point,
  targets: Point[],
  run: Run,
  query: NonNullable<Focus["query"]>,
): void {
  const { ink } = pen;
  query.distances.forEach((distance, own) => {
    const [to = at, isNearest] = [targets[own], own === query.color];
    line(pen, [at, to], isNearest ? { stroke: ink.accent, width: 3 } : { stroke: ink.muted, dash: [4, 3] });
    if (!isNearest && run.groups.length > MOST_LABELLED) return;
    const { x, y } = between(at, to, clamp(42 / Math.hypot(to.x - at.x, to.y - at.y), 0, 0.7));
    plateWithin(pen, box, distance < 0.05 ? "≈ 0" : fixed(distance, distance < 10 ? 1 : 0), x, y, {
      isBold: isNearest,
      color: isNearest ? ink.accent : ink.text,
    });
  });
  circle(pen, at, 11, { fill: ink.paper, stroke: ink.accent, width: 2.5 });
  mark(pen, at, 5.5, run.palette[query.color]);
}

export function drawSimilarity(
  pen: Pen,
  box: Box,
  run: Run,
  graph: SimilarityGraph,
  focus: Focus,
  time: number,
): Pointer {
  const { ink } = pen;
  const own = clamp(time - STEP.measured) + (PEELED - 1) * clamp(time - STEP.joined);
  const places = drawSimilarityGraph(faded(pen, during(time, STEP.sampled)), box, graph, own);

  if (focus.pair && time >= STEP.measured) {
    const ends = focus.pair.members.map((member) => places[member] ?? box);
    const isJoined = graph.edges.some((edge) => focus.pair?.members.every((member) => edge.includes(member)));
    line(
      pen,
      ends,
      isJoined ? { stroke: ink.accent, width: 3, alpha: clamp(own) } : { stroke: ink.muted, dash: [2, 4] },
    );
    circles(pen, ends, 9, { stroke: ink.accent, width: 2 });
  }
  if (focus.query) {
    const targets = run.groups.map(([representative = 0]) => places[representative] ?? box);
    drawQuery(
      faded(pen, phase(time, STEP.peeled + 0.5, 0.3)),
      box,
      freeSpot(box, places),
      targets,
      run,
      focus.query,
    );
  }
  return (at) => {
    const member = time >= STEP.sampled ? nearest(places, at) : undefined;
    return member === undefined ? undefined : focus.askAbout(run.sample[member] ?? 0, run.names[member]);
  };
}
