import { Inquiry } from "./inquiry.ts";
import type { GraphFile, Question } from "./protocol.ts";
import { Subject } from "./subject.ts";
import type { Task } from "./task.ts";

/** Keeps the last graph and the last oracle, which the next scene will most likely want too. */
export class Workbench {
  #file: GraphFile | undefined;
  #subject: { key: string; value: Subject } | undefined;
  #inquiry: { key: string; value: Inquiry } | undefined;

  addFile(file: GraphFile): void {
    this.#file = file;
  }

  async subject({ graph }: Question, task: Task): Promise<Subject> {
    const key = JSON.stringify(graph);
    if (this.#subject?.key === key) return this.#subject.value;
    this.clear();
    const value =
      "fileId" in graph
        ? await Subject.read(this.#fileOf(graph.fileId), task)
        : await Subject.generate(graph, task);
    this.#subject = { key, value };
    return value;
  }

  async inquiry(question: Question, task: Task): Promise<Inquiry> {
    const subject = await this.subject(question, task);
    const key = JSON.stringify(question.oracle);
    if (this.#inquiry?.key === key) return this.#inquiry.value;
    this.#dropInquiry();
    const value = await Inquiry.build(subject, question.oracle, task);
    this.#inquiry = { key, value };
    return value;
  }

  clear(): void {
    this.#dropInquiry();
    this.#subject?.value.free();
    this.#subject = undefined;
  }

  #dropInquiry(): void {
    this.#inquiry?.value.oracle.free();
    this.#inquiry = undefined;
  }

  #fileOf(id: number): GraphFile {
    if (this.#file?.id !== id) throw new Error("the graph file is no longer open");
    return this.#file;
  }
}
