import type { Check } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import { inapplicable, type Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const WALKS = 4000;
const LENGTH = 6;
const DRAWN_WALKS = 90;
const DRAWN_VERTICES = 600;

export interface Walks {
  overview: Overview;
  start: { vertex: number; name: string; color: number };
  /** The walks behind `shares`. */
  count: number;
  /** For each step, the share of the walks in each color. */
  shares: number[][];
  /** The first few walks, and all that they visit among other vertices. */
  paths: number[][];
  vertices: number[];
  names: string[] | undefined;
  /** The hidden colors, or the oracle's answers where there are none. */
  colors: number[];
  /** Only where they are the oracle's. */
  check: Check | undefined;
}

export async function walk(question: Question, task: Task, bench: Workbench): Promise<Walks> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject } = inquiry;
  const { graph } = subject;
  const vertex = subject.select(question.u);
  // Without a hidden coloring, every vertex on a walk costs a query.
  const affordable = overview.hasTruth ? Number.POSITIVE_INFINITY : inquiry.affordableQueries();
  const walks =
    overview.n <= affordable ? WALKS : Math.max(20, Math.min(WALKS, Math.floor(affordable / LENGTH)));
  const all = oracle.traceWalks(vertex, { walks, walkLength: LENGTH });
  if (all.length === 0) {
    const why =
      graph.degree(vertex) === 0 ? "has no neighbor" : `leads only to dead ends within ${LENGTH} steps`;
    throw inapplicable(`Vertex ${graph.vertexName(vertex)} ${why}, so there is no walk to show.`);
  }

  const paths = all.slice(0, DRAWN_WALKS);
  const others = drawVertices(overview.n, Math.min(DRAWN_VERTICES, Math.max(60, affordable)), 0);
  const vertices = [...new Set([...others, ...paths.flat()])];
  const needed = [...new Set([...vertices, ...all.flat()])];
  const colorOf = new Map(
    await task.map(
      "Following the walks",
      needed,
      (at) => [at, graph.plantedColor(at) ?? inquiry.drawnColor(at)] as const,
    ),
  );
  const shares = Array.from({ length: LENGTH + 1 }, (_, step) =>
    Array.from(
      { length: overview.k },
      (_, color) => all.filter((path) => colorOf.get(path[step] ?? 0) === color).length / all.length,
    ),
  );
  const start = { vertex, name: graph.vertexName(vertex), color: colorOf.get(vertex) ?? 0 };
  return {
    overview,
    start,
    count: all.length,
    shares,
    paths,
    vertices,
    names: subject.names(vertices),
    check: overview.hasTruth ? undefined : await inquiry.check(task),
    colors: vertices.map((at) => colorOf.get(at) ?? 0),
  };
}
