import { init, type LibraryError, memoryBytes } from "planted-coloring";
import { messageOf } from "../support/format.ts";
import type { Failure, FromEngine, Run, ToEngine } from "./protocol.ts";
import { Cancelled, Refusal, Task } from "./task.ts";
import { Workbench } from "./workbench.ts";

/** It returns plain data. */
export type Job = (question: never, task: Task, bench: Workbench) => Promise<unknown>;

type Order = Run & { task: Task };

function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  const isCrash = typeof WebAssembly !== "undefined" && error instanceof WebAssembly.RuntimeError;
  return {
    kind: isCrash ? "crashed" : "refused",
    message: messageOf(error),
    choices: (error as Partial<LibraryError> | undefined)?.choices,
  };
}

/** Runs requests one at a time, in the order they came, and answers through `send`. */
export function serve(
  jobs: Record<string, Job>,
  send: (message: FromEngine) => void,
): (message: ToEngine) => void {
  let heldBytes = 0;
  const post: typeof send = (message) => {
    if (memoryBytes() > heldBytes) {
      heldBytes = memoryBytes();
      send({ type: "holds", bytes: heldBytes });
    }
    send(message);
  };
  const bench = new Workbench();
  const tasks = new Map<number, Task>();
  const waiting = new Set<Order>();
  let queue = Promise.resolve();
  post({ type: "started" });

  async function run(order: Order): Promise<void> {
    if (!waiting.delete(order)) return;
    const { id, request, file, task } = order;
    try {
      if (file) bench.addFile(file);
      await init();
      await task.pause();
      // A request is typed by the job that it names, which the compiler cannot follow through the lookup.
      post({ type: "done", id, data: await jobs[request.job]?.(request as never, task, bench) });
    } catch (error) {
      post(
        error instanceof Cancelled
          ? { type: "cancelled", id }
          : { type: "failed", id, failure: failureOf(error) },
      );
    } finally {
      tasks.delete(id);
    }
  }

  async function answerClicks(): Promise<void> {
    for (const order of waiting) {
      if (order.request.mayCutIn && !order.file && bench.holds(order.request)) await run(order);
    }
  }

  return (message) => {
    if (message.type === "cancel") {
      const task = tasks.get(message.id);
      if (task) task.isCancelled = true;
      return;
    }
    const order = { ...message, task: new Task(message, post, answerClicks) };
    tasks.set(order.id, order.task);
    waiting.add(order);
    queue = queue.then(() => run(order));
  };
}
