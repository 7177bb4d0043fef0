import { range } from "d3-array";
import { type Backdrop, classesOf } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onShownGraph, type ShownGraph } from "../../engine/stand-in.ts";
import type { Task } from "../../engine/task.ts";
import { startOfWalks } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { type Designs, designFilters } from "./designs.ts";
import { excessMeetings } from "./meetings.ts";

/** Those that the setting `t` can name. */
const LENGTHS = range(1, 11);
const [CANDIDATES, PARTNERS_OF_A_KIND] = [2000, 100];

export interface FilterQuestion extends Question {
  isDeep?: boolean;
}

/** By what share the meetings with each partner exceed chance, if there is no luck in the walks. */
export interface Length {
  t: number;
  same: number[];
  different: number[];
}

export interface Filtering {
  backdrop: Backdrop;
  startName: string;
  lengths: Length[];
  deep: Designs | undefined;
}

export function filter(question: FilterQuestion, task: Task, bench: Workbench): Promise<Filtering> {
  return onShownGraph(
    question,
    task,
    bench,
    (subject) => (subject.obstacleToSpectrum(question.oracle.k) ? "tooLarge" : undefined),
    (shownGraph) => examine(question, shownGraph, task),
  );
}

async function examine(
  { oracle, u, isDeep }: FilterQuestion,
  shownGraph: ShownGraph,
  task: Task,
): Promise<Filtering> {
  const { subject, obstacle } = shownGraph;
  const { graph, overview } = subject;
  const { k, seed, filterWindow } = oracle;
  // A given λ is that of the chosen graph, and says nothing of a stand-in.
  const options = {
    k,
    seed,
    filterWindow,
    lambda: obstacle ? undefined : oracle.lambda,
    method: "paper",
  } as const;
  const start = startOfWalks(subject, u);

  const { backdrop, colorOf } = await classesOf(shownGraph, k, task);
  const others = drawVertices(overview.n, CANDIDATES, 1).filter(
    (vertex) => vertex !== start && graph.degree(vertex) > 0,
  );
  const [same = [], different = []] = [true, false].map((isSame) =>
    others.filter((vertex) => (colorOf(vertex) === colorOf(start)) === isSame).slice(0, PARTNERS_OF_A_KIND),
  );
  const spectrum = await subject.spectrum(k, task);
  const lengths = await task.map("Following every walk", LENGTHS, (t): Length => {
    const excess = excessMeetings(subject, spectrum, start, t);
    return { t, same: same.map(excess), different: different.map(excess) };
  });
  return {
    backdrop,
    startName: graph.vertexName(start),
    lengths,
    deep: isDeep ? await designFilters(subject, options, LENGTHS, task) : undefined,
  };
}
