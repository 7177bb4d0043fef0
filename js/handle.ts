/// <reference lib="esnext.disposable" preserve="true" />
import { is_in_callback } from "../build/wasm/planted_coloring.js";

const contents = new WeakMap<object, { free(): void }>();

/** The owner of some WebAssembly memory. */
export class Handle {
  protected constructor(raw: { free(): void }) {
    contents.set(this, raw);
  }

  /**
   * Releases the memory now, which the garbage collector may do only much later. Oracles and spectra keep
   * their graph alive, so the order does not matter, and neither does a second call.
   */
  free(): void {
    const raw = contents.get(this);
    contents.delete(this);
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
export function unwrap<Raw extends object>(handle: unknown, kind: { prototype: Raw }, name: string): Raw {
  const raw = handle instanceof Handle ? contents.get(handle) : undefined;
  if (raw && Object.getPrototypeOf(raw) === kind.prototype) return raw as unknown as Raw;
  if (handle instanceof Handle && !raw) throw new Error(`this ${name} was freed, and cannot be used again`);
  throw new Error(`expected a ${name} of this package, but got a value of type ${typeof handle}`);
}
