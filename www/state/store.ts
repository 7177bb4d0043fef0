/** The current settings, kept in step with the address bar. */
import { batch, signal } from "@preact/signals";
import type { GraphFile } from "../engine/protocol.ts";
import { count } from "../support/format.ts";
import { baked } from "./baked.ts";
import {
  cleared,
  type Patch,
  type Reading,
  readHash,
  resolve,
  type Settings,
  writeSceneHash,
} from "./settings.ts";

/** Safari allows 100 changes of address in 30 seconds, and dragging a slider would make more. */
const ADDRESS_DELAY_MS = 350;

export const isFramed = window.parent !== window;

export const settings = signal<Settings>(resolve());
/** What was wrong with the last settings from outside. */
export const problems = signal<string[]>([]);
/** The user's own graph. It is in use while `graph` is `"file"`. */
export const graphFile = signal<GraphFile | undefined>(baked.graph && { id: 0, ...baked.graph });

/** The user's photograph, as the picture scene packs it. It is in use while `photo` is set. */
export const photo = signal<Uint8Array | undefined>(baked.photo);
/** The page was opened without any setting, and none has changed since. */
export let isUntouched = false;

let pendingAddress: number | undefined;

/** `gesture` is one of a run of changes, such as a drag, that should leave one entry in the history. */
export function update(patch: Patch, { gesture = false, ignored = [] as string[] } = {}): void {
  const isTurn = "scene" in patch && patch.scene !== settings.value.scene;
  const next = resolve(settings.value, cleared(isTurn ? ["step", "deep", "chart"] : ["step"]), patch);
  // A selection from a larger graph is dropped quietly; one that was just asked for is named.
  for (const key of ["u", "v"] as const) {
    if (next.graph === "generated" && !(key in patch) && (next[key] ?? 0) >= next.n) delete next[key];
  }
  const isContinued = pendingAddress !== undefined;
  apply(next, ignored);
  clearTimeout(pendingAddress);
  pendingAddress = undefined;
  if (!(gesture && isContinued)) writeAddress("pushState");
  if (gesture) {
    pendingAddress = window.setTimeout(() => {
      pendingAddress = undefined;
      writeAddress("replaceState");
    }, ADDRESS_DELAY_MS);
  }
}

export function updateFrom({ patch, problems }: Reading): void {
  update(patch, { ignored: problems });
}

function followAddress(): void {
  const read = (earlier: string[]): void => {
    clearTimeout(pendingAddress);
    pendingAddress = undefined;
    const { patch, problems } = readHash(location.hash);
    const isBare = problems.length + Object.keys({ ...baked.patch, ...patch }).length === 0;
    apply(resolve(baked.patch, isBare ? { scene: "picture" } : patch), [...earlier, ...problems]);
    isUntouched = isBare;
  };
  read(baked.problems);
  addEventListener("hashchange", () => read([]));
}

function apply(next: Settings, ignored: string[]): void {
  const found = [...ignored];
  isUntouched = false;
  if (next.graph === "file" && !graphFile.value) {
    next.graph = "generated";
    found.push("graph is “file”, but a link cannot carry a graph file: open the file again.");
  }
  if (next.photo && !photo.value) {
    next.photo = false;
    found.push("photo is 1, but a link cannot carry a photograph: hide it again.");
  }
  for (const key of ["u", "v"] as const) {
    const vertex = next[key];
    if (next.graph === "generated" && vertex !== undefined && vertex >= next.n) {
      found.push(`${key} must be a vertex from 0 to ${count(next.n - 1)}, but is “${vertex}”.`);
      delete next[key];
    }
  }
  batch(() => {
    settings.value = next;
    problems.value = found;
  });
}

function writeAddress(method: "pushState" | "replaceState"): void {
  const hash = `#${writeSceneHash(settings.value, baked.patch)}`;
  if (hash === location.hash) return;
  try {
    // A frame's entries would end up on its deck's Back button.
    history[isFramed ? "replaceState" : method](null, "", hash);
  } catch {
    // Sandboxed and data: pages have no address to change, and work without one.
  }
}

// At once, so that no work starts on the default settings.
followAddress();
