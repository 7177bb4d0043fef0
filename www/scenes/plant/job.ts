import type { Graph, InstanceReport, OracleParameters } from "planted-coloring";
import { isRunInFull } from "../../engine/budget.ts";
import { OracleRun } from "../../engine/oracle-run.ts";
import type { Question } from "../../engine/protocol.ts";
import { type Obstacle, onShownGraph, type ShownGraph } from "../../engine/stand-in.ts";
import { type GraphOverview, neighborsIn, type Subject } from "../../engine/subject.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

const MOST_ENTRIES = 4e6;
const MOST_CELLS = 120;
/** A graph up to the first size is sketched whole, and of any other about the second number of vertices. */
const [MOST_SKETCHED, SKETCHED] = [36, 18];

/** An adjacency matrix, with vertices pooled into cells. Each holds the share of its pairs that are edges. */
export interface Matrix {
  size: number;
  host: Float32Array;
  kept: Float32Array;
}

/** A few vertices, sorted by class, and the host's edges among them. */
export interface Sketch {
  vertices: number[];
  colors: number[];
  edges: { from: number; to: number; isKept: boolean }[];
  /** The index of the one that the oracle is asked about. */
  asked: number;
}

export interface Planting {
  overview: GraphOverview;
  obstacle: Obstacle | undefined;
  report: InstanceReport;
  sorted: Matrix;
  shuffled: Matrix;
  sketch: Sketch;
  /** It comes last, and only where an edge is left to walk on. */
  answer?: { color: number; parameters: OracleParameters; probes: number };
}

export function plant(question: Question, task: Task, bench: Workbench): Promise<Planting> {
  return onShownGraph(question, task, bench, obstacleToPlanting, async (shownGraph) => {
    const planting = await replay(shownGraph, task);
    if (planting.overview.m === 0) return planting;
    task.partial(planting);
    const { k, seed } = planting.report;
    const { vertices, asked } = planting.sketch;
    const { graph, overview } = shownGraph.subject;
    const wanted = { k, seed, method: question.oracle.method ?? "fast" };
    const method = isRunInFull(graph, overview.isImplicit, wanted) ? wanted.method : "fast";
    const oracleRun = await OracleRun.build(shownGraph.subject, { k, seed, method }, task);
    const vertex = vertices[asked] ?? 0;
    try {
      return {
        ...planting,
        answer: {
          color: oracleRun.drawnColor(vertex),
          parameters: oracleRun.overview.parameters,
          probes: oracleRun.costOf(oracleRun.answer(vertex)),
        },
      };
    } finally {
      oracleRun.oracle.free();
    }
  });
}

function obstacleToPlanting({ overview: { report, hasTruth, isImplicit } }: Subject): Obstacle | undefined {
  if (!report) return "fromFile";
  if (!hasTruth) return "unplanted";
  return isImplicit || report.n * report.d > MOST_ENTRIES ? "tooLarge" : undefined;
}

async function replay({ subject: { graph, overview }, obstacle }: ShownGraph, task: Task): Promise<Planting> {
  const { report, n } = overview;
  if (!report) throw new Error("only a generated graph has a host");
  const host = graph.host(await task.stage("Generating the host"));
  try {
    const ids = Array.from({ length: n }, (_, vertex) => vertex);
    const colors = ids.map((vertex) => graph.plantedColor(vertex) ?? 0);
    const colorOf = (vertex: number): number => colors[vertex] ?? 0;
    const [sorted, shuffled] = [
      new Pooling(ids.toSorted((a, b) => colorOf(a) - colorOf(b))),
      new Pooling(ids),
    ];
    await task.map("Reading the edges", ids, (vertex) => {
      const [all, kept] = [neighborsIn(host, vertex), neighborsIn(graph, vertex)];
      for (const pooling of [sorted, shuffled]) pooling.add(vertex, all, kept);
    });

    const sketched = n <= MOST_SKETCHED ? ids : closeKnit(host, colorOf, report);
    const vertices = sketched.toSorted((a, b) => colorOf(a) - colorOf(b));
    const edges = vertices.flatMap((vertex, from) => {
      const kept = new Set(neighborsIn(graph, vertex));
      const ends = neighborsIn(host, vertex).map((end) => ({
        from,
        to: vertices.indexOf(end),
        isKept: kept.has(end),
      }));
      return ends.filter(({ to }) => to > from);
    });
    const sketch = {
      vertices,
      colors: vertices.map(colorOf),
      edges,
      asked: edges.find(({ isKept }) => isKept)?.from ?? 0,
    };
    return { overview, obstacle, report, sorted: sorted.matrix, shuffled: shuffled.matrix, sketch };
  } finally {
    host.free();
  }
}

class Pooling {
  readonly matrix: Matrix;
  readonly #cells: Uint32Array;
  readonly #members: Uint32Array;

  constructor(order: number[]) {
    const size = Math.min(order.length, MOST_CELLS);
    this.matrix = { size, host: new Float32Array(size * size), kept: new Float32Array(size * size) };
    this.#cells = new Uint32Array(order.length);
    this.#members = new Uint32Array(size);
    order.forEach((vertex, rank) => {
      const cell = Math.floor((rank * size) / order.length);
      this.#cells[vertex] = cell;
      this.#members[cell] = (this.#members[cell] ?? 0) + 1;
    });
  }

  add(vertex: number, all: number[], kept: number[]): void {
    const row = this.#cells[vertex] ?? 0;
    for (const [shares, ends] of [
      [this.matrix.host, all],
      [this.matrix.kept, kept],
    ] as const) {
      for (const end of ends) {
        const column = this.#cells[end] ?? 0;
        const at = row * this.matrix.size + column;
        shares[at] = (shares[at] ?? 0) + 1 / ((this.#members[row] ?? 1) * (this.#members[column] ?? 1));
      }
    }
  }
}

/** Vertices from each class in turn. Each is a neighbor of an earlier one, or a sparse host would show no edge. */
function closeKnit(
  host: Graph,
  colorOf: (vertex: number) => number,
  { n, k, seed }: InstanceReport,
): number[] {
  const chosen = drawVertices(n, 1, seed);
  for (let turn = 1; turn < Math.min(MOST_SKETCHED, k * Math.max(3, Math.round(SKETCHED / k))); turn++) {
    const wanted = (colorOf(chosen[0] ?? 0) + turn) % k;
    const parents = [chosen[Math.max(0, turn - (turn % 2 ? k : 1))] ?? 0, ...chosen];
    const free = parents
      .flatMap((parent) => neighborsIn(host, parent, 200))
      .filter((end) => !chosen.includes(end));
    const next = free.find((end) => colorOf(end) === wanted) ?? free[0];
    if (next !== undefined) chosen.push(next);
  }
  return chosen;
}
