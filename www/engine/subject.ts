import {
  Graph,
  type InstanceReport,
  type LibraryError,
  type ParseOptions,
  type SourceReport,
  Spectrum,
} from "planted-coloring";
import { amount, count, messageOf } from "../support/format.ts";
import { drawVertices, hash } from "../support/hash.ts";
import type { FileSpec, GraphFile, GraphSpec } from "./protocol.ts";
import { Refusal, type Task } from "./task.ts";

/** The page computes an exact spectrum up to this many edges times colors, which takes a few seconds. */
const MOST_EXACT_WORK = 3.5e7;

const PLANTED_IN_FILE =
  "Your graph is the host: its vertices were split into classes at random, and the edges within each were deleted.";

/** What every scene may say about the graph. */
export interface GraphOverview {
  n: number;
  m: number;
  hasTruth: boolean;
  isImplicit: boolean;
  /** The implicit graph of old links, which has none of the noise of a random one. */
  isEven: boolean;
  report: InstanceReport | undefined;
  source: SourceReport | undefined;
  /** The edges of the user's file that planting has deleted. */
  deletedFromFile: number | undefined;
  /** Where the graph differs from what was asked for. */
  note: string | undefined;
}

function parse({ bytes, name, hasUnknownEncoding }: GraphFile, options: ParseOptions): Graph {
  if (!hasUnknownEncoding) return Graph.parse(bytes, { ...options, name });
  try {
    return Graph.parse(bytes, { ...options, name, encoding: "utf-8" });
  } catch (error) {
    // The first that is offered is the one that version 1 took unasked.
    return Graph.parse(bytes, { ...options, name, ...(error as LibraryError).choices?.[0] });
  }
}

/** A graph under study, with what is known about it exactly. */
export class Subject {
  readonly graph: Graph;
  readonly overview: GraphOverview;
  #spectrum: Spectrum | undefined;
  readonly #memos = new Map<string, unknown>();

  private constructor(graph: Graph, isImplicit: boolean, note?: string) {
    const { vertexCount: n, edgeCount: m, report, source } = graph;
    this.graph = graph;
    const [hasTruth, isEven] = [graph.plantedColor(0) !== undefined, isImplicit && !report?.uneven];
    this.overview = { n, m, hasTruth, isImplicit, isEven, report, source, deletedFromFile: undefined, note };
  }

  static async read(file: GraphFile, { reading, planted }: FileSpec, task: Task): Promise<Subject> {
    const graph = parse(file, { ...reading, ...(await task.stage("Reading the file", "graph")) });
    if (!planted) return new Subject(graph, false);
    try {
      const subject = new Subject(
        Graph.plant(graph, evenClasses(graph.vertexCount, planted)),
        false,
        PLANTED_IN_FILE,
      );
      subject.overview.source = graph.source;
      subject.overview.deletedFromFile = subject.overview.report?.deletedEdges;
      return subject;
    } finally {
      graph.free();
    }
  }

  static async generate(spec: Exclude<GraphSpec, FileSpec>, task: Task): Promise<Subject> {
    const progress = await task.stage("Generating the graph", "graph");
    const { host = "random", n, d } = spec;
    const nearest = Graph.nearestSize({ host, n, d });
    const isOff = nearest.n !== n || nearest.d !== d;
    // Nobody knows the sizes of these families by heart, so the page takes the nearest and says so.
    const snaps = isOff && (host === "paley" || host === "lps");
    const note = `The nearest ${host === "lps" ? "LPS" : "Paley"} graph has n = ${count(nearest.n)} and d = ${count(nearest.d)}.`;
    const sized = { ...spec, ...(snaps && nearest) };
    try {
      // The lists of a stored graph are filled before its first report of progress.
      task.requireMemory(Graph.plan(sized).bytes);
      const graph = Graph.generate({ ...sized, ...progress });
      return new Subject(graph, spec.storage === "implicit", snaps ? note : undefined);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      throw new Refusal({
        kind: "graph",
        message: messageOf(error),
        ...(isOff && !snaps && n * d < 4e7 && { nearest }),
      });
    }
  }

  /** Why the page will not compute the exact spectrum, if it will not. */
  obstacleToSpectrum(k: number): string | undefined {
    const { n, m } = this.overview;
    if ((m + 4 * k * n) * k <= MOST_EXACT_WORK) return undefined;
    return `An exact spectrum takes many passes over all ${amount(m)} edges, too many for this page.`;
  }

  async spectrum(k: number, task: Task): Promise<Spectrum> {
    if (this.#spectrum?.eigenvalues.length !== k - 1) {
      const spectrum = Spectrum.compute(this.graph, {
        k,
        ...(await task.stage("Computing the exact spectrum")),
      });
      this.#spectrum?.free();
      this.#spectrum = spectrum;
    }
    return this.#spectrum;
  }

  hostLambda(task: Task): Promise<number> {
    return this.once("λ", async () => this.graph.hostLambda(await task.stage("Measuring λ")));
  }

  /** Does `work` once for each `key`, as long as this graph is kept. */
  async once<T>(key: string, work: () => Promise<T>): Promise<T> {
    if (!this.#memos.has(key)) this.#memos.set(key, await work());
    return this.#memos.get(key) as T;
  }

  /** The `asked` vertex, or else one that has a neighbor and is the same in every scene. */
  select(asked: number | undefined): number {
    if (asked !== undefined && asked < this.overview.n) return asked;
    return drawVertices(this.overview.n, 200, 0).find((vertex) => this.graph.degree(vertex) > 0) ?? 0;
  }

  /** Undefined where vertices go by their ids. */
  names(vertices: number[]): string[] | undefined {
    return this.overview.source && vertices.map((vertex) => this.graph.vertexName(vertex));
  }

  neighbors(vertex: number, most = Number.POSITIVE_INFINITY): number[] {
    return neighborsIn(this.graph, vertex, most);
  }

  free(): void {
    this.#spectrum?.free();
    this.graph.free();
  }
}

export function neighborsIn(graph: Graph, vertex: number, most = Number.POSITIVE_INFINITY): number[] {
  return Array.from({ length: Math.min(most, graph.degree(vertex)) }, (_, index) =>
    graph.neighbor(vertex, index),
  );
}

/** Classes of equal size, shuffled by the seed. */
export function evenClasses(n: number, { k, seed }: { k: number; seed: number }): Uint8Array {
  const colors = new Uint8Array(n);
  for (let vertex = 0; vertex < n; vertex++) {
    const other = Math.floor(hash(vertex, seed) * (vertex + 1));
    colors[vertex] = colors[other] ?? 0;
    colors[other] = vertex % k;
  }
  return colors;
}
