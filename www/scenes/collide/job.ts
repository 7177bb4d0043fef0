import { type Backdrop, type Classes, classesOf, obstacleToClasses } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onSpecimen, type Specimen } from "../../engine/stand-in.ts";
import type { Subject } from "../../engine/subject.ts";
import { inapplicable, type Task } from "../../engine/task.ts";
import { startOfWalks, walkerOn } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { Ends, type Met } from "./meetings.ts";
import { type Plan, planMeetings, type Stage } from "./plan.ts";

/** A larger graph shows its first stages while the rest are counted. */
const MOST_WITHOUT_PREVIEW = 1e6;
const PREVIEW_STAGES = 4;
const CANDIDATES = 2000;

export type Kind = "same" | "different";

export interface Start {
  name: string;
  color: number;
  /** Where the walks of the first stage ended. */
  firstEnds: string[];
}

/** Only the first of each kind is drawn, and keeps its list of meetings. */
export interface Partner extends Start, Met {
  isAsked: boolean;
}

export interface Collisions extends Plan {
  /** How many stages have been counted. */
  reached: number;
  backdrop: Backdrop;
  u: Start;
  kinds: Record<Kind, Partner[]>;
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
): number[] {
  const drawn = new Set([...(v < overview.n ? [v] : []), ...drawVertices(overview.n, CANDIDATES, 1)]);
  const others = [...drawn].filter((other) => other !== u && (other === v || graph.degree(other) > 0));
  const home = colorOf(u);
  const same = others.filter((other) => colorOf(other) === home);
  const different = others.filter((other) => colorOf(other) !== home);
  if (same.length > 0 && different.length > 0) return [...same.slice(0, most), ...different.slice(0, most)];
  throw inapplicable(`Vertex ${graph.vertexName(u)} needs a partner of its own color, and one of another.`);
}

async function count({ oracle, ...asked }: Question, specimen: Specimen, task: Task): Promise<Collisions> {
  const { subject } = specimen;
  const { graph } = subject;
  const classes = await classesOf(specimen, oracle.k, task);
  const u = startOfWalks(subject, asked.u);
  const plan = planMeetings(subject.overview, oracle.k, oracle.walkLength);
  const partners = partnersOf(subject, classes, plan.partners, u, asked.v);
  const walker = walkerOn(graph, oracle);

  const walkFrom = (vertex: number, stages: Stage[]): [Start, Float64Array] => {
    const ends = walker.traceEnds(vertex, { walks: stages.at(-1)?.walks ?? 1, walkLength: plan.walkLength });
    const firstEnds = [...ends.subarray(0, stages[0]?.walks)].map((end) => graph.vertexName(end));
    return [{ name: graph.vertexName(vertex), color: classes.colorOf(vertex), firstEnds }, ends];
  };
  const countThrough = async (stages: Stage[]): Promise<Collisions> => {
    await task.stage("Walking");
    const [first, firstEnds] = walkFrom(u, stages);
    const ends = new Ends(firstEnds);
    const met = await task.map("Counting meetings", partners, (vertex): Partner => {
      const [start, others] = walkFrom(vertex, stages);
      return { ...start, isAsked: vertex === asked.v, ...ends.meetInStages(others, stages) };
    });
    const reached = Math.min(...met.map(({ counts }) => counts.length));
    const ofKind = (isSame: boolean): Partner[] =>
      met
        .filter(({ color }) => (color === first.color) === isSame)
        .map((partner, index) => ({
          ...partner,
          counts: partner.counts.slice(0, reached),
          meetings: index === 0 ? partner.meetings : [],
        }));
    const kinds = { same: ofKind(true), different: ofKind(false) };
    return { ...plan, reached, backdrop: classes.backdrop, u: first, kinds, isOwnPartner: asked.v === u };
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
