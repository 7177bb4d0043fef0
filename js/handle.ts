/// <reference lib="esnext.disposable" preserve="true" />
import { is_in_callback } from "../build/wasm/planted_coloring.js";
import { libraryError, outOfRange } from "./errors.js";

interface Raw {
  free(): void;
}

/** Behind a function, because the proxies of Vue and its like would wrap an object, and miss a private field. */
const CONTENTS = Symbol("contents");

function contentsOf(handle: Handle): { raw?: Raw | undefined } {
  return Reflect.get(handle, CONTENTS)();
}

/** The owner of some WebAssembly memory. */
export class Handle {
  protected constructor(raw: Raw) {
    const contents = { raw };
    Object.defineProperty(this, CONTENTS, { value: () => contents });
  }

  /**
   * Releases the memory now, which the garbage collector may do only much later. Oracles and spectra keep
   * their graph alive, so the order does not matter, and neither does a second call.
   */
  free(): void {
    const { raw } = contentsOf(this);
    contentsOf(this).raw = undefined;
    // The work that made the callback may still be using this handle.
    if (is_in_callback()) queueMicrotask(() => raw?.free());
    else raw?.free();
  }

  /** The same as `free()`, for `using`. */
  declare [Symbol.dispose]: () => void;
}

// Not every engine has the symbol yet.
if (Symbol.dispose) Object.defineProperty(Handle.prototype, Symbol.dispose, { value: Handle.prototype.free });

/** What `handle` owns, which must be a `kind`. The `name` is for the error. */
export function unwrap<Kind extends object>(handle: unknown, kind: { prototype: Kind }, name: string): Kind {
  const raw = handle instanceof Handle ? contentsOf(handle).raw : undefined;
  if (raw && Object.getPrototypeOf(raw) === kind.prototype) return raw as unknown as Kind;
  if (handle instanceof Handle && !raw)
    throw libraryError("freed", `this ${name} was freed, and cannot be used again`);
  throw outOfRange(name.toLowerCase(), `must be a ${name} of this package, but is of type ${typeof handle}`);
}
