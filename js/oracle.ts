import { RawGraph, RawOracle } from "../build/wasm/planted_coloring.js";
import type { Certificate, CertifyOptions } from "./certificate.js";
import { outOfRange } from "./errors.js";
import type { ColorAllOptions, ColoringTrace, FullColoring } from "./full-coloring.js";
import type { Graph } from "./graph.js";
import { Handle, unwrap } from "./handle.js";
import { checked } from "./option-names.js";
import type {
  Answer,
  Check,
  CheckOptions,
  CollisionTrace,
  OracleOptions,
  OracleParameters,
  Probes,
  Similarity,
} from "./oracle-types.js";
import { type ProgressOptions, withCallback, withProgress } from "./progress.js";

const raw = (oracle: Oracle): RawOracle => unwrap(oracle, RawOracle, "Oracle");

/**
 * Answers "what color is this vertex?" from random walks, without reading the graph. An answer depends on
 * the graph, the options and the seed alone. Colors are right only up to a permutation.
 */
export class Oracle extends Handle {
  /** One vertex for each color found. `"paper"` may find more or fewer than k, and colors by the first k. */
  readonly representatives: readonly number[];
  readonly parameters: Readonly<OracleParameters>;

  private constructor(contents: RawOracle) {
    super(contents);
    this.representatives = contents.representatives();
    this.parameters = contents.parameters();
  }

  /** Samples vertices and finds the colors among them. Refuses a plan of over 3·10⁹ probes or 2 GB. */
  static build(graph: Graph, options: OracleOptions): Oracle {
    const contents = unwrap(graph, RawGraph, "Graph");
    return new Oracle(
      withProgress(options, (listener) => RawOracle.build(contents, options, listener), "build"),
    );
  }

  /** What {@link build} would start with, even if it would refuse that as too large. Takes no probe. */
  static plan(graph: Graph, options: OracleOptions): OracleParameters {
    return RawOracle.plan(unwrap(graph, RawGraph, "Graph"), checked(options, "build"));
  }

  /** From 0 to k − 1. */
  color(v: number): number {
    return raw(this).color(v);
  }

  /** The color of `v`, with the distances behind it and its cost. */
  explain(v: number): Answer {
    return raw(this).explain(v);
  }

  /**
   * Colors every vertex, with the names that {@link color} uses. At k = 3 this takes about 7n probes beside those
   * of a few answers, whatever the degree. It is an addition to the paper: each vertex takes the color that is
   * rarest among some of its neighbors. Most edges are not read, so only the function `conflicts` can tell
   * whether the result is proper. Where the graph has several colorings, it need not be the planted one.
   *
   * `outcome` tells when it gave up. It needs k + 9 bytes a vertex, and refuses at once to take more than 2 GB.
   */
  colorAll(options: ColorAllOptions & { trace: true }): FullColoring & { trace: ColoringTrace };
  colorAll(options?: ColorAllOptions): FullColoring;
  colorAll(options?: ColorAllOptions): FullColoring {
    const isTraced = options?.trace ?? false;
    if (typeof isTraced !== "boolean") {
      throw outOfRange("trace", `must be true or false, but is of type ${typeof isTraced}`);
    }
    const [summary, colors, course, order, sparks] = withProgress(
      options,
      (listener) => raw(this).color_all(isTraced, listener),
      "colorAll",
    );
    return { colors, ...summary, ...(isTraced && { trace: { order, sparks, ...course } }) };
  }

  /** An estimate of ⟨f_u, f_v⟩: about (k − 1)/n within a class, and −1/n between two. */
  dotProduct(u: number, v: number): number {
    return raw(this).dot_product(u, v);
  }

  /** An estimate of ‖f_u − f_v‖²: about 0 within a class, and 2k/n between two. */
  distance(u: number, v: number): number {
    return raw(this).distance(u, v);
  }

  /** The distances between up to 2,048 vertices, row by row. Each vertex walks only once. */
  distances(vertices: ArrayLike<number>, options?: ProgressOptions): Float64Array {
    return withProgress(options, (listener) => raw(this).distances(vertices, listener));
  }

  /** Running totals, with the build, checks and traces included. */
  get probes(): Probes {
    return raw(this).probes();
  }

  /** With `simulate`, the probes that all simulated walks so far stand for. They are not among {@link probes}. */
  get simulatedProbes(): number {
    return raw(this).simulated_probes();
  }

  /** Judges the coloring without the hidden one, from about 700 queries at k = 3. */
  check(options?: CheckOptions): Check {
    return withCallback("onAnswer", options?.onAnswer, (onAnswer) =>
      withProgress(options, (listener) => raw(this).check(onAnswer, listener), "check"),
    );
  }

  /**
   * Bounds the share of the vertices to which {@link color} gives the wrong color. Where `lambdaAssumed` is
   * true, the bound holds only if that λ is right. It asks for up to two answers a draw.
   */
  certify(options: CertifyOptions = {}): Certificate {
    return withProgress(options, (listener) => raw(this).certify(options, listener), "certify");
  }

  similarity(): Similarity {
    return raw(this).similarity();
  }

  /**
   * Algorithm 5's peeling of the sample at any threshold. Each round lists the members that it removes, as
   * indices into the sample, with its representative first.
   */
  peel(threshold: number): number[][] {
    return raw(this).peel(threshold);
  }

  /** The paths of this oracle's first walks from `v`. `"fast"` drops those that step straight back. */
  traceWalks(v: number, options: { walks: number; walkLength: number }): number[][] {
    return raw(this).trace_walks(v, checked(options, "trace"));
  }

  /** The last vertex of each path of `traceWalks`, for up to 4 million walks. */
  traceEnds(v: number, options: { walks: number; walkLength: number }): Float64Array {
    return raw(this).trace_ends(v, checked(options, "trace"));
  }

  /** Estimates ⟨f_u, f_v⟩ from one pair's collisions, with more and more walks of this oracle's kind. */
  traceCollisions(u: number, v: number, options?: ProgressOptions): CollisionTrace {
    return withProgress(options, (listener) => raw(this).trace_collisions(u, v, listener));
  }
}
