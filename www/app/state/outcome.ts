import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Failure, GraphFile, Progress, Request } from "../../engine/protocol.ts";
import type { JobName, RequestOf, Result } from "../../scenes/jobs.ts";
import { allowance, engine, type Listener } from "./client.ts";
import { runAll } from "./pool.ts";
import { graphFile } from "./store.ts";

/** How a request stands. `data` may come in part while the work goes on. */
export interface Outcome<Data> {
  /** Changes whenever the request does. */
  key: string;
  isWorking: boolean;
  progress?: Progress;
  data?: Data;
  failure?: Failure;
}

type Attachment = () => GraphFile | undefined;

/** Runs whatever `ask` returns. A new request cancels the one before, whose results are never seen again. */
export function trackAny(
  ask: () => Request | Request[] | undefined,
  attachment: Attachment = () => graphFile.value,
): ReadonlySignal<Outcome<unknown>> {
  // Opening the file that a request names gives it another try, and so does more memory.
  const key = computed(() => {
    const asked = ask();
    const file = asked && "graph" in asked && "fileId" in asked.graph ? attachment()?.id : undefined;
    return asked ? JSON.stringify([asked, file]) : "";
  });
  const latest = signal<Outcome<unknown>>({ key: "", isWorking: false });
  effect(() => {
    const [own] = [key.value, allowance.value];
    const asked = untracked(ask);
    latest.value = { key: own, isWorking: asked !== undefined };
    const change = (changes: Partial<Outcome<unknown>>): void => {
      latest.value = { ...latest.peek(), ...changes };
    };
    const listener: Listener<unknown> = {
      progress: (progress) => change({ progress }),
      partial: (data) => change({ data }),
      done: (data) => change({ data, isWorking: false }),
      failed: (failure) => {
        latest.value = { key: own, isWorking: false, failure };
      },
    };
    if (Array.isArray(asked)) return runAll(asked, listener);
    return asked && engine.start(asked, untracked(attachment), listener);
  });
  return computed(() =>
    latest.value.key === key.value ? latest.value : { key: key.value, isWorking: key.value !== "" },
  );
}

export function track<J extends JobName>(
  ask: () => RequestOf<J> | undefined,
  attachment?: Attachment,
): ReadonlySignal<Outcome<Result<J>>> {
  return trackAny(ask, attachment) as ReadonlySignal<Outcome<Result<J>>>;
}

/** The data of `outcome`, or while that is being computed, the last that had the same `key`. */
export function keptUnder<Data>(
  key: () => string,
  outcome: ReadonlySignal<Outcome<Data>>,
): ReadonlySignal<Data | undefined> {
  let kept: { key: string; data: Data | undefined } | undefined;
  return computed(() => {
    const { data, isWorking } = outcome.value;
    if (data || !isWorking || kept?.key !== key()) kept = { key: key(), data };
    return kept.data;
  });
}
