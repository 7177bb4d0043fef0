import { gzipBase64, unpackedLength } from "../build/wasm/bytes.js";
import instantiate, { max_request_bytes } from "../build/wasm/planted_coloring.js";
import { requireGlobal } from "./environment.js";
import { libraryError } from "./errors.js";

let starting: Promise<void> | undefined;
let memory: { buffer: { byteLength: number } } | undefined;

/**
 * Starts the WebAssembly module, which this package carries inline. Everything else is synchronous once
 * it has resolved. Calling it again does no harm.
 */
export function init(): Promise<void> {
  starting ??= start().catch((error: unknown) => {
    starting = undefined;
    throw error;
  });
  return starting;
}

async function start(): Promise<void> {
  if (typeof WebAssembly === "undefined") {
    throw libraryError(
      "unsupported",
      "planted-coloring needs WebAssembly, which is missing or switched off here",
    );
  }
  requireGlobal("DecompressionStream");
  memory = (await instantiate({ module_or_path: await unpack() })).memory;
}

/** The size of the module's memory. It never shrinks, but what `free()` releases is used again. */
export function memoryBytes(): number {
  return memory?.buffer.byteLength ?? 0;
}

/** The most memory that one request may need. One for more throws `"tooLarge"`. */
export function maxRequestBytes(): number {
  requireInit();
  return max_request_bytes();
}

export function requireInit(): void {
  if (!memory) throw libraryError("notReady", "planted-coloring is not ready: call `await init()` first");
}

/** Reads the stream by hand: `Response` is slow to load in Node, and jsdom's `Blob` has no stream. */
async function unpack(): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const binary = new Uint8Array(unpackedLength);
  const reader = readable.getReader();
  async function readFrom(offset: number): Promise<void> {
    const { done, value } = await reader.read();
    if (done) return;
    binary.set(value, offset);
    return readFrom(offset + value.length);
  }
  await Promise.all([writer.write(decode(gzipBase64)), writer.close(), readFrom(0)]);
  return binary;
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
