import type { Choice } from "./file-types.js";

/**
 * What went wrong, for programs. Later releases may add codes.
 * - `outOfRange`: an argument or option is not allowed.
 * - `tooLarge`: the request needs too much memory or too many probes, and was not started.
 * - `tooSparse`: on this graph no walk length lets the method `"paper"` work.
 * - `format`: a file could not be read or written.
 * - `query`: a graph's function threw, or gave an impossible answer.
 * - `cancelled`: a callback returned `false`. Its `name` is `"AbortError"`.
 * - `freed`: the object was used after `free()`.
 * - `notReady`: `init()` has not finished.
 * - `unsupported`: this JavaScript environment lacks something.
 */
export type ErrorCode =
  | "outOfRange"
  | "tooLarge"
  | "tooSparse"
  | "format"
  | "query"
  | "cancelled"
  | "freed"
  | "notReady"
  | "unsupported";

/** All that the library throws, but for what your own `onProgress` or `onAnswer` does. The wording is not promised. */
export interface LibraryError extends Error {
  code: ErrorCode;
  /** With `"outOfRange"`: the option or argument at fault. */
  option?: string;
  /** With `"outOfRange"`: the least and the greatest allowed value, where there is such a range. */
  min?: number;
  max?: number;
  /** With `"tooLarge"`, if a plan was refused: what `needed` and `limit` count. Memory is in bytes. */
  resource?: "memory" | "probes" | "walks";
  needed?: number;
  limit?: number;
  /** With `"format"`: the line at fault, counted from 1, where there is one. */
  line?: number;
  /** With `"format"`: options of `Graph.parse` that would make the file readable, the likeliest first. */
  choices?: Choice[];
}

export function libraryError(code: ErrorCode, message: string): LibraryError {
  return Object.assign(new Error(message), { code });
}

/** `fault` goes on from the option's name, to make the message. */
export function outOfRange(option: string, fault: string): LibraryError {
  return Object.assign(libraryError("outOfRange", `${option} ${fault}`), { option });
}
