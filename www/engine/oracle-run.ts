import { type Answer, type Certificate, type Check, Oracle, type OracleParameters } from "planted-coloring";
import { affordableQueries, type Plan, planRun } from "./budget.ts";
import { certifyRun } from "./certificate.ts";
import { paletteOf } from "./palette.ts";
import type { OracleSpec } from "./protocol.ts";
import type { GraphOverview, Subject } from "./subject.ts";
import type { Task } from "./task.ts";

/** At k = 3, the fewest draws that can certify under 5%, and the most that still lower the bound much. */
const [FEWEST_DRAWS, MOST_DRAWS] = [400, 20_000];

/** What every scene may say about the oracle. */
export interface Overview extends GraphOverview {
  k: number;
  parameters: OracleParameters;
  /** What its walks take. Of a simulation, that is what they stand for. */
  buildProbes: number;
  /** The walks are shorter or fewer than the paper's method would need. */
  isCutShort: boolean;
  /** The oracle's option `queries`, if the page set it. */
  plannedQueries: number | undefined;
}

/** The probes of the oracle's walks so far, whether those were taken or simulated. */
export const walkProbes = (oracle: Oracle): number =>
  oracle.parameters.simulate ? oracle.simulatedProbes : oracle.probes.neighbor;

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
  #certificate: Certificate | undefined;

  private constructor(subject: Subject, oracle: Oracle, { options, isCutShort }: Plan) {
    const { parameters } = oracle;
    const { k } = parameters;
    this.subject = subject;
    this.oracle = oracle;
    this.overview = {
      ...subject.overview,
      k,
      parameters,
      buildProbes: walkProbes(oracle),
      isCutShort,
      plannedQueries: options.queries,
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
    const plan = planRun(subject.graph, subject.overview.isImplicit, spec);
    const progress = await task.stage("Walking from the sample", "oracle");
    task.requireMemory(plan.parameters.buildBytes);
    const onProgress = (share: number): void => {
      progress.onProgress?.(share);
      watch?.(share);
    };
    return new OracleRun(subject, Oracle.build(subject.graph, { ...plan.options, onProgress }), plan);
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

  /** The probes that the walks of `answer` take. `paper` reports none for one that it simulated or remembers. */
  costOf({ probes }: Answer): number {
    const { method, queryProbes } = this.overview.parameters;
    return method === "paper" ? queryProbes : probes.neighbor;
  }

  affordableQueries(): number {
    return affordableQueries(this.overview.parameters, this.subject.graph);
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

  /** With as many draws as are quick. */
  async certificate(task: Task): Promise<Certificate | undefined> {
    const { n, isImplicit } = this.overview;
    const affordable = this.affordableQueries();
    const draws = affordable >= n ? MOST_DRAWS : Math.floor(affordable / 8);
    const samples = Math.max(FEWEST_DRAWS, Math.min(draws, MOST_DRAWS));
    this.#certificate ??= await certifyRun(this.subject.graph, this.oracle, { isImplicit, samples }, task);
    return this.#certificate;
  }
}
