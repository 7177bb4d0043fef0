import { maxRequestBytes, memoryBytes, type ProgressOptions } from "planted-coloring";
import { needsMemory } from "./memory.ts";
import type { Failure, FromEngine, Progress, Run } from "./protocol.ts";

/** The longest that a job works between two looks at its mail. */
const SLICE_MS = 40;

export class Cancelled extends Error {}

/** An error that the page can offer a way out of. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

export function inapplicable(message: string): Refusal {
  return new Refusal({ kind: "inapplicable", message });
}

/** A running job's line to the page. */
export class Task {
  isCancelled = false;
  #lastPause = 0;
  readonly #run: Run;
  readonly #post: (message: FromEngine) => void;
  readonly #meanwhile: () => Promise<void>;

  /** `meanwhile` runs whenever the job pauses. */
  constructor(run: Run, post: (message: FromEngine) => void, meanwhile: () => Promise<void>) {
    this.#meanwhile = meanwhile;
    this.#run = run;
    this.#post = post;
  }

  /** Announces a long call into the library, and returns the options that report its progress. */
  async stage(label: string, stage: Progress["stage"] = "work"): Promise<ProgressOptions> {
    const before = memoryBytes();
    // To read a file of some size, and to compute on all of it, is the visitor's own choice.
    const isWatched = stage === "oracle" || !("fileId" in this.#run.request.graph);
    const onProgress = (share: number): void => {
      // The library reserves its tables before it fills them, so a call is stopped before it has used them.
      if (isWatched && memoryBytes() > before) this.#requireTotal(memoryBytes());
      this.#report({ stage, label, share });
    };
    onProgress(0);
    await this.pause();
    return { onProgress };
  }

  /** Stops the job, and asks the visitor, if it may not take `moreBytes`. The impossible is left to the library. */
  requireMemory(moreBytes: number): void {
    if (moreBytes > 0 && moreBytes <= maxRequestBytes()) this.#requireTotal(memoryBytes() + moreBytes);
  }

  #requireTotal(needed: number): void {
    const { request, mostBytes } = this.#run;
    if (needed > mostBytes) throw new Refusal(needsMemory(request.graph, needed));
  }

  /** Maps `items` in slices, and calls `between` with the results so far whenever it pauses. */
  async map<T, R>(
    label: string,
    items: readonly T[],
    work: (item: T) => R,
    between?: (done: R[]) => void,
  ): Promise<R[]> {
    const done: R[] = [];
    for (const item of items) {
      if (performance.now() - this.#lastPause > SLICE_MS) {
        this.#report({ stage: "work", label, share: done.length / items.length });
        between?.(done);
        await this.pause();
      }
      done.push(work(item));
    }
    return done;
  }

  /** Shows what there is so far. */
  partial(data: unknown): void {
    this.#post({ type: "partial", id: this.#run.id, data });
  }

  /** Lets a cancellation in, and on the main thread lets the page draw. */
  async pause(): Promise<void> {
    // Unlike a timer, a message is not delayed in a background tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
    port1.close();
    await this.#meanwhile();
    this.#lastPause = performance.now();
    if (this.isCancelled) throw new Cancelled();
  }

  #report(progress: Progress): void {
    this.#post({ type: "progress", id: this.#run.id, progress });
  }
}

const PARTIAL_EVERY_MS = 120;

/** Lets `show` through at most once in a while, and first after `delay`. */
export function throttled<T>(show: (value: T) => void, delay = 0): (value: T) => void {
  let due = performance.now() + delay;
  return (value) => {
    if (performance.now() < due) return;
    show(value);
    due = performance.now() + PARTIAL_EVERY_MS;
  };
}
