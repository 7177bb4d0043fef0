import { type Answer, type Check, Oracle, type OracleParameters } from "planted-coloring";
import { plannedQueries, probesPerWalk, requireAffordable, tableBytes } from "./budget.ts";
import { paletteOf } from "./palette.ts";
import type { OracleSpec } from "./protocol.ts";
import type { GraphOverview, Subject } from "./subject.ts";
import type { Task } from "./task.ts";

/** What every scene may say about the oracle. */
export interface Overview extends GraphOverview {
  k: number;
  parameters: OracleParameters;
  buildProbes: number;
  /** The oracle's option `queries`, if the page set it. */
  plannedQueries: number | undefined;
}

/** An oracle on a subject, with the answers it has given. */
export class OracleRun {
  readonly subject: Subject;
  readonly oracle: Oracle;
  readonly overview: Overview;
  /** The color in which each of the oracle's is drawn, so that a class looks the same in every scene. */
  readonly palette: number[];
  /** k/n, the unit of all distances on the page. */
  readonly unit: number;
  /** The vertices that the self-check has asked about, whose answers are at hand. */
  readonly checked = new Set<number>();
  readonly #answers = new Map<number, Answer>();
  #check: Check | undefined;

  private constructor(subject: Subject, oracle: Oracle, queries: number | undefined) {
    const { parameters } = oracle;
    const { k } = parameters;
    this.subject = subject;
    this.oracle = oracle;
    this.overview = {
      ...subject.overview,
      k,
      parameters,
      buildProbes: oracle.probes.neighbor,
      plannedQueries: queries,
    };
    this.unit = k / subject.overview.n;
    this.palette = paletteOf(subject.graph, oracle);
  }

  static async build(
    subject: Subject,
    spec: OracleSpec,
    task: Task,
    watch?: (share: number) => void,
  ): Promise<OracleRun> {
    requireAffordable(subject, spec);
    const progress = await task.stage("Walking from the sample", "oracle");
    const queries = plannedQueries(subject, spec);
    task.requireMemory(tableBytes(Oracle.plan(subject.graph, { ...spec, queries })));
    const onProgress = (share: number): void => {
      progress.onProgress?.(share);
      watch?.(share);
    };
    return new OracleRun(subject, Oracle.build(subject.graph, { ...spec, queries, onProgress }), queries);
  }

  answer(vertex: number): Answer {
    const answer = this.#answers.get(vertex) ?? this.oracle.explain(vertex);
    if (this.#answers.size < 50_000) this.#answers.set(vertex, answer);
    return answer;
  }

  /** The answer for `vertex`, as the color it is drawn in. */
  drawnColor(vertex: number): number {
    return this.palette[this.answer(vertex).color] ?? 0;
  }

  /** How many queries take a second or two. It goes by probes, so that a link shows the same anywhere. */
  affordableQueries(): number {
    const { method, queryWalks } = this.overview.parameters;
    // A typical fast query takes a tenth of its most walks, at several times the cost of a stored probe.
    const cost = method === "paper" ? queryWalks * probesPerWalk(this.overview.parameters) : 0.7 * queryWalks;
    return Math.floor((method === "paper" && this.overview.n > 5000 ? 1e8 : 4.3e8) / cost);
  }

  /** Runs the self-check once. `onAnswer` is called whenever it has added to {@link checked}. */
  async check(task: Task, onAnswer?: () => void): Promise<Check> {
    this.#check ??= this.oracle.check({
      ...(await task.stage("Checking sampled edges")),
      onAnswer: (vertex, answer) => {
        this.#answers.set(vertex, answer);
        this.checked.add(vertex);
        onAnswer?.();
      },
    });
    return this.#check;
  }
}
