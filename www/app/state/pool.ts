/** Many small requests, shared among as many workers as there are cores and memory for. */
import { range } from "d3-array";
import type { Request } from "../../engine/protocol.ts";
import { Engine, type Listener } from "./client.ts";

/** Each takes about 50 MB. Only Chromium tells the memory, and elsewhere a touch screen stands for little. */
function workerCount(): number {
  const { hardwareConcurrency, deviceMemory, maxTouchPoints } = navigator as Navigator & {
    deviceMemory?: number;
  };
  const gigabytes = deviceMemory ?? (maxTouchPoints > 0 ? 2 : 4);
  return Math.max(1, Math.min(hardwareConcurrency, Math.floor(gigabytes), 4));
}

/** The results come in the order of the requests. One that fails leaves a gap. Returns the function that cancels. */
export function runAll(requests: Request[], listener: Listener<unknown[]>): () => void {
  const engines = range(workerCount()).map(() => new Engine());
  const results = new Map<number, unknown>();
  const waiting = [...requests.entries()];
  const stop = (): void => {
    waiting.length = 0;
    for (const engine of engines) engine.close();
  };

  function feed(engine: Engine): void {
    const [index = 0, request] = waiting.shift() ?? [];
    if (!request) return;
    const finish = (result: unknown): void => {
      results.set(index, result);
      const missing = requests.findIndex((_, at) => !results.has(at));
      const done = range(missing < 0 ? requests.length : missing).map((at) => results.get(at));
      if (missing < 0) stop();
      else feed(engine);
      (missing < 0 ? listener.done : listener.partial)?.(done);
      listener.progress?.({ stage: "work", label: "Running", share: results.size / requests.length });
    };
    engine.start(request, undefined, { done: finish, failed: () => finish(undefined) });
  }
  queueMicrotask(() => waiting.length > 0 && listener.partial?.([]));
  engines.forEach(feed);
  return stop;
}
