import { libraryError, outOfRange } from "./errors.js";
import { type Call, checked } from "./option-names.js";
import { requireInit } from "./runtime.js";

/** Accepted by all long work. */
export interface ProgressOptions {
  /** Gets the share done, from 0 to 1. Returning `false` ends the work with an `AbortError`. */
  onProgress?: ((share: number) => unknown) | undefined;
}

type Listener<Values extends unknown[]> = (...values: Values) => boolean;

/** Runs `work`, which reports to `onProgress`. `options` may hold only those of `call`. */
export function withProgress<T>(
  options: ProgressOptions | undefined,
  work: (listener?: Listener<[share: number]>) => T,
  call: Call = "progress",
): T {
  return withCallback("onProgress", checked(options, call)?.onProgress, work);
}

/** Runs `work`. What `callback` throws cannot pass through WebAssembly, so it is carried around it. */
export function withCallback<Values extends unknown[], T>(
  name: string,
  callback: ((...values: Values) => unknown) | undefined,
  work: (listener?: Listener<Values>) => T,
): T {
  requireInit();
  if (callback === undefined || callback === null) return work();
  if (typeof callback !== "function") {
    throw outOfRange(name, `must be a function, but is of type ${typeof callback}`);
  }
  let stop: { reason: unknown } | undefined;
  const listener: Listener<Values> = (...values) => {
    try {
      if (callback(...values) === false) {
        stop = { reason: Object.assign(libraryError("cancelled", "cancelled"), { name: "AbortError" }) };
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
