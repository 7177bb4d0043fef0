import { max_file_bytes, RawGraph } from "../build/wasm/planted_coloring.js";
import type {
  Diagnosis,
  Dropped,
  GenerateOptions,
  GraphQueries,
  Host,
  InstancePlan,
  InstanceReport,
  ParseOptions,
  SourceReport,
} from "./graph-types.js";
import { Handle, unwrap } from "./handle.js";
import { checked } from "./option-names.js";
import { type ProgressOptions, withProgress } from "./progress.js";
import { requireInit } from "./runtime.js";

const raw = (graph: Graph): RawGraph => unwrap(graph, RawGraph, "Graph");

/** `instanceof` would miss a buffer from another frame or realm. Anything else is left for the module to judge. */
function bytesOf(file: ArrayBufferLike | ArrayBufferView): unknown {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  return /ArrayBuffer\]$/.test(Object.prototype.toString.call(file)) ? new Uint8Array(file) : file;
}

/** An undirected graph with the vertices 0 to `vertexCount` − 1. */
export class Graph extends Handle {
  readonly vertexCount: number;
  readonly edgeCount: number;

  private constructor(contents: RawGraph) {
    super(contents);
    this.vertexCount = contents.vertex_count();
    this.edgeCount = contents.edge_count();
  }

  /** Hides a coloring in a d-regular host, by deleting the edges within each class. */
  static generate(options: GenerateOptions): Graph {
    return new Graph(withProgress(options, (listener) => RawGraph.generate(options, listener), "generate"));
  }

  /** Where {@link generate} would keep the graph, and in how much memory. Throws if that is too much. */
  static plan(options: GenerateOptions): InstancePlan {
    requireInit();
    return RawGraph.plan(checked(options, "generate"));
  }

  /**
   * Hides `colors` in any `host`, by deleting the edges within each class. The host need not be regular,
   * and is left as it is. Vertices keep their ids and names. Colors run from 0 to at most 63.
   */
  static plant(host: Graph, colors: Uint8Array | readonly number[]): Graph {
    requireInit();
    return new Graph(raw(host).plant(colors));
  }

  /** The size that a family of hosts has nearest to the one asked for. */
  static nearestSize(options: { host: Host; n: number; d: number }): { n: number; d: number } {
    requireInit();
    const [n, d] = RawGraph.nearest_size(checked(options, "nearestSize"));
    return { n, d };
  }

  /** From `[u0, v0, u1, v1, …]`. Self-loops and repeated edges are left out: see {@link dropped}. */
  static fromEdges(n: number, endpoints: Uint32Array | readonly number[]): Graph {
    requireInit();
    return new Graph(RawGraph.from_edges(n, endpoints));
  }

  /** A graph that is never stored. If a function throws or returns nonsense, its caller throws. */
  static fromQueries(queries: GraphQueries): Graph {
    requireInit();
    return new Graph(RawGraph.from_queries(queries));
  }

  /** Reads a graph file, also out of gzip, zip or tar. Its content tells its format. Check `source.doubts` afterwards. */
  static parse(file: ArrayBufferLike | ArrayBufferView, options?: ParseOptions): Graph {
    const name = options?.name === undefined ? undefined : String(options.name);
    return new Graph(
      withProgress(
        options,
        (listener) => RawGraph.parse(bytesOf(file), { ...options, name }, listener),
        "parse",
      ),
    );
  }

  /** The size of the largest file that {@link parse} accepts. */
  static get maxFileBytes(): number {
    requireInit();
    return max_file_bytes();
  }

  degree(v: number): number {
    return raw(this).degree(v);
  }

  /** The neighbor at index `i` in the list of `v`. */
  neighbor(v: number, i: number): number {
    return raw(this).neighbor(v, i);
  }

  /** The hidden color of `v`, where anybody knows it. No oracle can call this. */
  plantedColor(v: number): number | undefined {
    return raw(this).planted_color(v);
  }

  /** The vertices that the `"starved"` or `"ambiguous"` planting left with a second proper color. */
  get starved(): Uint32Array {
    return raw(this).starved();
  }

  /** For a generated or planted graph, how it stands to the model. */
  get report(): InstanceReport | undefined {
    return raw(this).report();
  }

  /** For a parsed graph, what was read. */
  get source(): SourceReport | undefined {
    return raw(this).source();
  }

  get dropped(): Dropped {
    return raw(this).dropped();
  }

  /** The host of a generated or planted graph, with the same ids. An even implicit graph has none. */
  host(options?: ProgressOptions): Graph {
    return new Graph(withProgress(options, (listener) => raw(this).host(listener)));
  }

  /** The measured λ of {@link host}. If that is not regular, its mean degree times the normalized λ. */
  hostLambda(options?: ProgressOptions): number {
    return withProgress(options, (listener) => raw(this).host_lambda(listener));
  }

  /** Reads the whole graph, and says which assumptions of the model fail for `k` colors: by default those that it shows, or else 3. */
  diagnose(options: { k?: number | undefined } & ProgressOptions = {}): Diagnosis {
    return withProgress(options, (listener) => raw(this).diagnose(options, listener), "spectrum");
  }

  /** The name that the file gave to `v`, or else its id. */
  vertexName(v: number): string {
    return raw(this).vertex_name(v);
  }

  findVertex(name: string): number | undefined {
    return raw(this).find_vertex(String(name));
  }

  /** The graph as UTF-8 text, for {@link parse}. Only `"metis"` keeps the order of each list, and repeated edges. */
  write(format: "dimacs" | "edgeList" | "metis"): Uint8Array {
    return raw(this).write(format);
  }

  /** A CSV file of each vertex's name and color. The cell of an `UNDECIDED` vertex is empty. */
  writeColoring(colors: Uint8Array | readonly number[]): Uint8Array {
    return raw(this).write_coloring(colors);
  }
}
