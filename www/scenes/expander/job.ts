import { mean, range, sum } from "d3-array";
import { Graph } from "planted-coloring";
import type { Question } from "../../engine/protocol.ts";
import { evenClasses } from "../../engine/subject.ts";
import { walkerOn } from "../../engine/walker.ts";
import { listsOf, meansAfter } from "../shared/exact-steps.ts";
import { ringHost } from "../shared/ring-host.ts";

const WALKERS = 500;
const STEPS = 4;

export interface SpreadQuestion extends Question {
  rewired: number;
  start: number;
}

export interface Spread {
  rewired: number;
  start: number;
  /** λ/d, with the host's measured λ. */
  ratio: number;
  colors: number[];
  /** After planting. */
  lists: number[][];
  paths: number[][];
  /** For each step from 0, the share of each memory that is left. That of place is the host’s, like λ. */
  memory: { place: number[]; color: number[] };
  /** For each vertex, the chance that a walk from it ends where one from the start does, over plain chance. */
  meetings: number[];
}

/** With the vertices at `turns` of a unit circle: how far out the mean end of a walk lies, for a typical start. */
function memoryOf(lists: number[][], turns: number[]): number[] {
  const axes = [Math.cos, Math.sin].map((wave) =>
    meansAfter(
      lists,
      turns.map((turn) => wave(2 * Math.PI * turn)),
      STEPS,
    ),
  );
  return range(STEPS + 1).map((step) =>
    Math.sqrt(sum(axes, (axis) => mean(axis[step] ?? [], (value) => value ** 2))),
  );
}

/** Two walks meet when one, followed by the other in reverse, leads from start to start. */
function meetingsWith(lists: number[][], start: number): number[] {
  const degrees = sum(lists, (list) => list.length);
  const spike = lists.map((list, vertex) => (vertex === start ? degrees / list.length : 0));
  return meansAfter(lists, spike, 2 * STEPS).at(-1) ?? [];
}

export async function expander({ rewired, start, oracle }: SpreadQuestion): Promise<Spread> {
  const host = ringHost(oracle.seed, rewired);
  const n = host.vertexCount;
  const colors = [...evenClasses(n, oracle)];
  const graph = Graph.plant(host, colors);
  const walker = walkerOn(graph, oracle);
  try {
    const lists = listsOf(graph);
    const place = memoryOf(
      listsOf(host),
      range(n).map((vertex) => vertex / n),
    );
    const color = memoryOf(
      lists,
      colors.map((color) => color / oracle.k),
    );
    return {
      rewired,
      start,
      ratio: graph.hostLambda() / host.degree(0),
      colors,
      lists,
      paths: walker.traceWalks(start, { walks: WALKERS, walkLength: STEPS }),
      memory: { place, color },
      meetings: meetingsWith(lists, start),
    };
  } finally {
    for (const handle of [walker, graph, host]) handle.free();
  }
}
