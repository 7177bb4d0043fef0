/** Where a scene cannot show the chosen graph, it shows a small one of the same kind, and says so. */
import { Graph } from "planted-coloring";
import type { FileSpec, GraphSpec, Question } from "./protocol.ts";
import { Subject } from "./subject.ts";
import type { Task } from "./task.ts";
import type { Workbench } from "./workbench.ts";

type GeneratedSpec = Exclude<GraphSpec, FileSpec>;

const SMALL = { n: 600, d: 240 };
/** Some families of hosts have no member that small, and give way to a random one. */
const MOST_ENTRIES = 1e6;

/** Why the chosen graph will not do. */
export type Obstacle = "tooLarge" | "unplanted" | "fromFile";

/** The graph on which a scene runs. It is a stand-in if there is an `obstacle`. */
export interface ShownGraph {
  subject: Subject;
  obstacle: Obstacle | undefined;
}

function standInFor({ graph, oracle: { k, seed } }: Question, obstacle: Obstacle): GeneratedSpec {
  const n = k * Math.ceil(SMALL.n / k);
  const model = "fileId" in graph ? { n, d: SMALL.d, k, seed } : graph;
  const size = model.n > n ? { n, d: Math.min(model.d, SMALL.d) } : { n: model.n, d: model.d };
  const own = Graph.nearestSize({ ...size, host: model.host ?? "random" });
  return {
    ...model,
    ...(own.n * own.d <= MOST_ENTRIES ? own : { ...size, host: "random" }),
    ...(obstacle === "unplanted" && { planting: "random" }),
    storage: "memory",
    uneven: undefined,
  };
}

/** Does `work` on the question's graph, or on a stand-in if `obstacleIn` finds fault with that. */
export async function onShownGraph<T>(
  question: Question,
  task: Task,
  bench: Workbench,
  obstacleIn: (subject: Subject) => Obstacle | undefined,
  work: (shownGraph: ShownGraph) => Promise<T>,
): Promise<T> {
  const chosen = await bench.subject(question, task);
  const obstacle = obstacleIn(chosen);
  if (!obstacle) return work({ subject: chosen, obstacle });
  const subject = await Subject.generate(standInFor(question, obstacle), task);
  try {
    return await work({ subject, obstacle });
  } finally {
    subject.free();
  }
}
