import { OracleRun } from "./oracle-run.ts";
import type { GraphFile, Question } from "./protocol.ts";
import { Subject } from "./subject.ts";
import { Refusal, type Task } from "./task.ts";

/** Keeps the last graph and the last oracle, which the next scene will most likely want too. */
export class Workbench {
  #file: GraphFile | undefined;
  #subject: { key: string; value: Subject } | undefined;
  #oracleRun: { key: string; value: OracleRun } | undefined;

  #kept: { key: string; value: { free(): void } } | undefined;

  addFile(file: GraphFile): void {
    this.#file = file;
  }

  async subject({ graph }: Question, task: Task): Promise<Subject> {
    const key = JSON.stringify(graph);
    if (this.#subject?.key === key) return this.#subject.value;
    this.clear();
    const value =
      "fileId" in graph
        ? await Subject.read(this.file(graph.fileId), graph, task)
        : await Subject.generate(graph, task);
    this.#subject = { key, value };
    return value;
  }

  /** If the oracle must be built first, `watch` gets the share of that which is done. */
  async oracleRun(question: Question, task: Task, watch?: (share: number) => void): Promise<OracleRun> {
    const subject = await this.subject(question, task);
    const key = JSON.stringify(question.oracle);
    if (this.#oracleRun?.key === key) return this.#oracleRun.value;
    this.#dropOracleRun();
    const value = await OracleRun.build(subject, question.oracle, task, watch);
    this.#oracleRun = { key, value };
    return value;
  }

  /** For a job that makes a graph of its own: keeps the last one, beside the subject. */
  async keep<T extends { free(): void }>(key: string, make: () => Promise<T>): Promise<T> {
    if (this.#kept?.key !== key) {
      this.#kept?.value.free();
      this.#kept = undefined;
      this.#kept = { key, value: await make() };
    }
    return this.#kept.value as T;
  }

  /** Whether the question's graph and oracle are both at hand. */
  holds({ graph, oracle }: Question): boolean {
    return this.#subject?.key === JSON.stringify(graph) && this.#oracleRun?.key === JSON.stringify(oracle);
  }

  clear(): void {
    this.#dropOracleRun();
    this.#subject?.value.free();
    this.#subject = undefined;
  }

  #dropOracleRun(): void {
    this.#oracleRun?.value.oracle.free();
    this.#oracleRun = undefined;
  }

  file(id: string): GraphFile {
    if (this.#file?.id !== id) throw new Refusal({ kind: "file", message: "The file is not open." });
    return this.#file;
  }
}
