import { requireInit } from "./runtime.js";

/** Accepted by all long work. */
export interface ProgressOptions {
  /** Gets the share done, from 0 to 1. Returning `false` ends the work with an `AbortError`. */
  onProgress?: ((share: number) => unknown) | undefined;
}

type Listener = (share: number) => boolean;

/** Runs `work`. What `onProgress` throws cannot pass through WebAssembly, so it is carried around it. */
export function withProgress<T>(options: ProgressOptions | undefined, work: (listener?: Listener) => T): T {
  requireInit();
  const onProgress = options?.onProgress;
  if (onProgress === undefined || onProgress === null) return work();
  if (typeof onProgress !== "function") {
    throw new Error(`onProgress must be a function, but is of type ${typeof onProgress}`);
  }
  let stop: { reason: unknown } | undefined;
  const listener: Listener = (share) => {
    try {
      if (onProgress(share) === false) {
        stop = { reason: Object.assign(new Error("cancelled"), { name: "AbortError" }) };
      }
    } catch (reason) {
      stop = { reason };
    }
    return stop === undefined;
  };
  try {
    return work(listener);
  } catch (error) {
    throw stop ? stop.reason : error;
  }
}
