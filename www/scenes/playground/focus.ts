/** The pair or the query that all three views show. */
import type { Hit, Pointed } from "../../draw/charts.ts";
import type { Settings } from "../../model/settings.ts";
import { shortName } from "../shared/common.ts";
import type { Inspection, Run } from "./job.ts";
import { STEP } from "./steps.ts";

export interface Focus {
  pair:
    | {
        /** Indices into the sample. */
        members: [number, number];
        names: string[];
        distance: number;
        /** The visitor picked it, and not the stage on show. */
        isChosen: boolean;
        /** Missing until the engine has traced them. */
        walks: Inspection["pair"] | undefined;
      }
    | undefined;
  query: Inspection["query"] | undefined;
  /** What a click on a vertex does. */
  askAbout(vertex: number, name: string | undefined): Hit;
}

function chosenPair(
  { sample }: Run,
  { u, v }: Settings,
  pointed: Pointed | undefined,
): [number, number] | undefined {
  const [a = -1, b = -1] = pointed ?? [u, v].map((vertex) => sample.indexOf(vertex ?? -1));
  return a >= 0 && b >= 0 ? [a, b] : undefined;
}

/** Until the visitor picks a pair, it is the first member and the one nearest to it. */
export function pairOf(run: Run, settings: Settings, pointed: Pointed | undefined): [number, number] {
  const { sample, distances } = run;
  const row = distances
    .slice(0, sample.length)
    .map((distance, at) => (sample[at] === sample[0] ? Infinity : distance));
  return chosenPair(run, settings, pointed) ?? [0, Math.max(0, row.indexOf(Math.min(...row)))];
}

export function focusOf(
  run: Run,
  settings: Settings,
  step: number,
  pointed: Pointed | undefined,
  detail: Inspection | undefined,
): Focus {
  const members = pairOf(run, settings, pointed);
  const isChosen = chosenPair(run, settings, pointed) !== undefined;
  const showsPair = step >= STEP.walked + 0.25 && (isChosen || step < STEP.peeled + 0.25);
  const isTraced = String(detail?.pair.vertices) === String(members.map((member) => run.sample[member]));
  return {
    pair: showsPair
      ? {
          members,
          names: members.map((member) => run.names[member] ?? ""),
          distance: run.distances[members[0] * run.sample.length + members[1]] ?? 0,
          isChosen,
          walks: isTraced ? detail?.pair : undefined,
        }
      : undefined,
    query: !showsPair && step >= STEP.peeled + 0.25 ? detail?.query : undefined,
    askAbout: (u, name) => ({
      patch: { u, v: undefined, ...(step < STEP.answered && { step: STEP.asked }) },
      from: step < STEP.answered ? STEP.peeled : undefined,
      label: `Ask about vertex ${shortName(name ?? String(u))}`,
    }),
  };
}
