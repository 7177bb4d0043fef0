import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { allowance, engine } from "../engine/client.ts";
import type { Failure, GraphFile, JobName, Progress, Request, Result } from "../engine/protocol.ts";
import { graphFile } from "./store.ts";

/** How a request stands. `data` may come in part while the work goes on. */
export interface Outcome<J extends JobName = JobName> {
  /** Changes whenever the request does. */
  key: string;
  isWorking: boolean;
  progress?: Progress;
  data?: Result<J>;
  failure?: Failure;
}

/** Runs whatever `ask` returns. A new request cancels the one before, whose results are never seen again. */
export function track<J extends JobName>(
  ask: () => Request<J> | undefined,
  attachment: () => GraphFile | undefined = () => graphFile.value,
): ReadonlySignal<Outcome<J>> {
  const key = computed(() => JSON.stringify(ask()) ?? "");
  const latest = signal<Outcome<J>>({ key: "", isWorking: false });
  effect(() => {
    // More memory gives the same request another try.
    const [own] = [key.value, allowance.value];
    const request = untracked(ask);
    latest.value = { key: own, isWorking: request !== undefined };
    const change = (changes: Partial<Outcome<J>>): void => {
      latest.value = { ...latest.peek(), ...changes };
    };
    return (
      request &&
      engine.run(request, untracked(attachment), {
        progress: (progress) => change({ progress }),
        partial: (data) => change({ data }),
        done: (data) => change({ data, isWorking: false }),
        failed: (failure) => {
          latest.value = { key: own, isWorking: false, failure };
        },
      })
    );
  });
  return computed(() =>
    latest.value.key === key.value ? latest.value : { key: key.value, isWorking: key.value !== "" },
  );
}
