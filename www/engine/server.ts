import { init } from "planted-coloring";
import { messageOf } from "../support/format.ts";
import { jobs } from "./jobs/index.ts";
import type { Failure, Serve } from "./protocol.ts";
import { Cancelled, Refusal, Task } from "./task.ts";
import { Workbench } from "./workbench.ts";

function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  return {
    kind: error instanceof WebAssembly.RuntimeError ? "crashed" : "refused",
    message: messageOf(error),
  };
}

/** Runs requests one at a time, in the order they came. */
export const serve: Serve = (post) => {
  const bench = new Workbench();
  const tasks = new Map<number, Task>();
  let queue = Promise.resolve();
  post({ type: "started" });

  return (message) => {
    const { id } = message;
    if (message.type === "cancel") {
      const task = tasks.get(id);
      if (task) task.isCancelled = true;
      return;
    }
    const task = new Task(id, post);
    tasks.set(id, task);
    queue = queue.then(async () => {
      try {
        if (message.file) bench.addFile(message.file);
        await init();
        await task.breathe();
        post({ type: "done", id, data: await jobs[message.request.job](message.request, task, bench) });
      } catch (error) {
        post(
          error instanceof Cancelled
            ? { type: "cancelled", id }
            : { type: "failed", id, failure: failureOf(error) },
        );
      } finally {
        tasks.delete(id);
      }
    });
  };
};
