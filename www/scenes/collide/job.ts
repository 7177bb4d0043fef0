import { least, sum } from "d3-array";
import { type Backdrop, type Classes, classesOf, obstacleToClasses } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onShownGraph, type ShownGraph } from "../../engine/stand-in.ts";
import type { Subject } from "../../engine/subject.ts";
import { inapplicable, type Task } from "../../engine/task.ts";
import { startOfWalks, walkerOn } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { Ends, type Meeting, type Met, mostPartnerWalks } from "./meetings.ts";
import { isLopsided, type Plan, planMeetings, type Stage } from "./plan.ts";
import { nearlyTellsApart } from "./verdict.ts";

/** A larger graph shows its first stages while the rest are counted. */
const MOST_WITHOUT_PREVIEW = 1e6;
const PREVIEW_STAGES = 4;
const CANDIDATES = 2000;
const MOST_DRAWN_WALKS = 80;

export type Kind = "same" | "different";

export interface Start {
  name: string;
  /** The walks of those stages that have few enough to draw. */
  paths: number[][];
}

export interface Collisions extends Plan {
  /** How many stages have been counted. */
  reached: number;
  backdrop: Backdrop;
  u: Start;
  /** The partner that is drawn, and its `meetings` with `u`. */
  v: Start & Pick<Met, "counts">;
  meetings: Meeting[];
  kinds: Record<Kind, Pick<Met, "counts">[]>;
  /** Whether `v` was asked for and is `u`, which cannot be its own partner. */
  isOwnPartner: boolean;
  /** `v` was not asked for, but chosen among several for first counts that are near chance. */
  isTypical: boolean;
}

export function collide(question: Question, task: Task, bench: Workbench): Promise<Collisions> {
  return onShownGraph(
    question,
    task,
    bench,
    (subject) => obstacleToClasses(subject, question.oracle.k),
    (shownGraph) => count(question, shownGraph, task),
  );
}

/** Up to `most` of each kind. The first of its kind is `v`, if that was asked for. */
function partnersOf(
  { graph, overview }: Subject,
  { colorOf }: Classes,
  most: number,
  u: number,
  v = u,
): Record<Kind, number[]> {
  const drawn = new Set([...(v < overview.n ? [v] : []), ...drawVertices(overview.n, CANDIDATES, 1)]);
  const others = [...drawn].filter((other) => other !== u && (other === v || graph.degree(other) > 0));
  const home = colorOf(u);
  const same = others.filter((other) => colorOf(other) === home);
  const different = others.filter((other) => colorOf(other) !== home);
  if (same.length > 0 && different.length > 0)
    return { same: same.slice(0, most), different: different.slice(0, most) };
  throw inapplicable(`Vertex ${graph.vertexName(u)} needs a partner of its own color, and one of another.`);
}

/** How far the first counts are from chance. */
function oddness(counts: number[], stages: Stage[]): number {
  return sum(
    stages.slice(0, 3),
    ({ chance }, stage) => Math.abs((counts[stage] ?? 0) - chance) / (1 + chance),
  );
}

async function count(
  { oracle, ...asked }: Question,
  shownGraph: ShownGraph,
  task: Task,
): Promise<Collisions> {
  const { subject } = shownGraph;
  const { graph } = subject;
  const classes = await classesOf(shownGraph, oracle.k, task);
  const u = startOfWalks(subject, asked.u);
  const plan = planMeetings(subject.overview, oracle.k, oracle.walkLength);
  const { walkLength } = plan;
  const partners = partnersOf(subject, classes, plan.stages[0]?.partners ?? 1, u, asked.v);
  const walker = walkerOn(graph, oracle);

  const drawn = plan.stages.findLast(({ walks, multiple = 1 }) => multiple <= 2 && walks <= MOST_DRAWN_WALKS);
  const startAt = (vertex = u): Start => ({
    name: graph.vertexName(vertex),
    paths: walker.traceWalks(vertex, { walks: drawn?.walks ?? 1, walkLength }),
  });
  const countThrough = async (stages: Stage[]): Promise<Collisions> => {
    await task.stage("Walking");
    const ends = new Ends(walker.traceEnds(u, { walks: stages.at(-1)?.walks ?? 1, walkLength }));
    let reached = stages.length;
    const meet = (kind: Kind) =>
      task.map("Counting meetings", [...partners[kind].entries()], ([index, vertex]) => {
        const own = stages.slice(0, reached).filter((stage) => index < stage.partners);
        const others = walker.traceEnds(vertex, { walks: mostPartnerWalks(own), walkLength });
        const met = ends.meetInStages(others, own);
        if (met.counts.length < own.length) reached = met.counts.length;
        return { vertex, ...met };
      });
    const met = { same: await meet("same"), different: await meet("different") };
    const trimmed = ({ counts }: Met) => ({ counts: counts.slice(0, reached) });
    const shown =
      [...met.same, ...met.different].find(({ vertex }) => vertex === asked.v) ??
      least(
        met.same.filter(({ counts }) => counts.length >= reached),
        ({ counts }) => oddness(counts, stages),
      );
    return {
      ...plan,
      reached,
      backdrop: classes.backdrop,
      u: startAt(u),
      v: { ...startAt(shown?.vertex), counts: shown ? trimmed(shown).counts : [] },
      meetings: shown?.meetings ?? [],
      kinds: { same: met.same.map(trimmed), different: met.different.map(trimmed) },
      isOwnPartner: asked.v === u,
      isTypical: shown?.vertex !== asked.v && stages.at(-1)?.partners !== 1,
    };
  };
  try {
    if (subject.overview.n > MOST_WITHOUT_PREVIEW)
      task.partial(await countThrough(plan.stages.slice(0, PREVIEW_STAGES)));
    const whole = await countThrough(plan.stages);
    // Lopsided walks are worth showing only where even ones tell the colors apart.
    const even = {
      ...whole,
      stages: plan.stages.slice(0, whole.reached).filter((stage) => !isLopsided(stage)),
    };
    const reached = nearlyTellsApart(even, even.stages.length - 1) ? whole.reached : even.stages.length;
    return { ...whole, reached, stages: plan.stages.slice(0, reached) };
  } finally {
    walker.free();
  }
}
