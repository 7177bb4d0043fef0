import { type Backdrop, type Classes, classesOf, obstacleToClasses } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onSpecimen, type Specimen } from "../../engine/stand-in.ts";
import type { Subject } from "../../engine/subject.ts";
import { inapplicable, type Task } from "../../engine/task.ts";
import { startOfWalks, walkerOn } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { Ends, type Meeting, type Met } from "./meetings.ts";
import { type Plan, planMeetings, type Stage } from "./plan.ts";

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
}

export function collide(question: Question, task: Task, bench: Workbench): Promise<Collisions> {
  return onSpecimen(
    question,
    task,
    bench,
    (subject) => obstacleToClasses(subject, question.oracle.k),
    (specimen) => count(question, specimen, task),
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

async function count({ oracle, ...asked }: Question, specimen: Specimen, task: Task): Promise<Collisions> {
  const { subject } = specimen;
  const { graph } = subject;
  const classes = await classesOf(specimen, oracle.k, task);
  const u = startOfWalks(subject, asked.u);
  const plan = planMeetings(subject.overview, oracle.k, oracle.walkLength);
  const { walkLength } = plan;
  const partners = partnersOf(subject, classes, plan.stages[0]?.partners ?? 1, u, asked.v);
  const drawnKind = partners.different[0] === asked.v ? "different" : "same";
  const walker = walkerOn(graph, oracle);

  const drawn = plan.stages.findLast(({ walks, multiple = 1 }) => multiple <= 2 && walks <= MOST_DRAWN_WALKS);
  const startAt = (vertex = u): Start => ({
    name: graph.vertexName(vertex),
    paths: walker.traceWalks(vertex, { walks: drawn?.walks ?? 1, walkLength }),
  });
  const endsFrom = (vertex: number, stages: Stage[]): Float64Array =>
    walker.traceEnds(vertex, { walks: stages.at(-1)?.walks ?? 1, walkLength });
  const countThrough = async (stages: Stage[]): Promise<Collisions> => {
    await task.stage("Walking");
    const ends = new Ends(endsFrom(u, stages));
    let reached = stages.length;
    const meet = (kind: Kind): Promise<Met[]> =>
      task.map("Counting meetings", [...partners[kind].entries()], ([index, vertex]) => {
        const own = stages.slice(0, reached).filter((stage) => index < stage.partners);
        const { counts, meetings } = ends.meetInStages(endsFrom(vertex, own), own);
        if (counts.length < own.length) reached = counts.length;
        return { counts, meetings: index === 0 ? meetings : [] };
      });
    const met = { same: await meet("same"), different: await meet("different") };
    const trimmed = (kind: Kind) => met[kind].map(({ counts }) => ({ counts: counts.slice(0, reached) }));
    return {
      ...plan,
      reached,
      backdrop: classes.backdrop,
      u: startAt(u),
      v: { ...startAt(partners[drawnKind][0]), counts: trimmed(drawnKind)[0]?.counts ?? [] },
      meetings: met[drawnKind][0]?.meetings ?? [],
      kinds: { same: trimmed("same"), different: trimmed("different") },
      isOwnPartner: asked.v === u,
    };
  };
  try {
    if (subject.overview.n > MOST_WITHOUT_PREVIEW)
      task.partial(await countThrough(plan.stages.slice(0, PREVIEW_STAGES)));
    const whole = await countThrough(plan.stages);
    return { ...whole, stages: plan.stages.slice(0, whole.reached) };
  } finally {
    walker.free();
  }
}
