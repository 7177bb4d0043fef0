// Imported before the WebAssembly's glue, which would fail at once without saying what to do.
import { libraryError } from "./errors.js";

for (const name of ["TextDecoder", "TextEncoder"]) requireGlobal(name);

export function requireGlobal(name: string): void {
  if (name in globalThis) return;
  throw libraryError(
    "unsupported",
    `planted-coloring needs ${name}, which is missing here. Jest's jsdom environment hides it: use the "node" ` +
      "environment, or copy TextDecoder and TextEncoder (from node:util) and DecompressionStream " +
      "(from node:stream/web) to globalThis in a setup file",
  );
}
