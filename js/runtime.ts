import { wasmBase64 } from "../build/wasm/bytes.js";
import instantiate from "../build/wasm/planted_coloring.js";

let starting: Promise<void> | undefined;
let memory: { buffer: { byteLength: number } } | undefined;

/**
 * Starts the WebAssembly module, which this package carries inline. Everything else is synchronous once
 * it has resolved. Calling it again does no harm.
 */
export function init(): Promise<void> {
  starting ??= instantiate({ module_or_path: decode(wasmBase64) }).then(
    (exports) => {
      memory = exports.memory;
    },
    (error: unknown) => {
      starting = undefined;
      throw error;
    },
  );
  return starting;
}

/** The size of the module's memory. It never shrinks, but what `free()` releases is used again. */
export function memoryBytes(): number {
  return memory?.buffer.byteLength ?? 0;
}

export function requireInit(): void {
  if (!memory) throw new Error("planted-coloring is not ready: call `await init()` first");
}

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
