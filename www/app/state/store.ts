/** The page's whole state is its address. Beside that it keeps only the bytes that the visitor has opened. */
import { batch, computed, signal } from "@preact/signals";
import type { GraphFile } from "../../engine/protocol.ts";
import { type Patch, pick } from "../../model/fields.ts";
import { type Entries, entriesOf, hashOf, readLink, versioned } from "../../model/link.ts";
import { after, type Move, staleAfter } from "../../model/moves.ts";
import { readSettings, textOf } from "../../model/reading.ts";
import { resolve } from "../../model/resolve.ts";
import { isGraphKey } from "../../model/settings.ts";
import { pictureKey } from "../../model/uses.ts";
import { baked } from "./baked.ts";

/** Safari allows 100 changes of address in 30 seconds, and dragging a slider would make more. */
const ADDRESS_DELAY_MS = 350;
/** Marks the entries of the history that the page has been at. */
const VISITED = "visited";
/** So that Back can return to the graph before. */
const FILES_KEPT = 2;

export const isFramed = window.parent !== window;

export const address = signal<Entries>({});
export const choices = computed(() => readLink(address.value).patch);
export const settings = computed(() => resolve(choices.value));
/** What was wrong with the last settings from outside. */
export const problems = signal<string[]>([]);

/** The time from which the figure plays on, in steps, and how many times faster than usual. */
export const clock = signal(0);
export const pace = signal<number | undefined>(undefined);

/** A file, with the settings that bring it back as it was opened. */
type OpenFile = GraphFile & { settings: Patch };

const files = signal<OpenFile[]>(
  baked.file ? [{ ...baked.file, settings: pick(readLink(baked.entries).patch, isGraphKey) }] : [],
);
export const lastFile = computed(() => files.value.at(-1));
/** The file that the settings name, if it is open. */
export const graphFile = computed(() =>
  settings.value.graph === "file" ? files.value.find(({ id }) => id === settings.value.digest) : undefined,
);
/** The user's photograph, as the picture scene packs it. It is in use while `photo` is set. */
export const photo = signal<Uint8Array | undefined>(baked.photo);

export function keepFile(file: OpenFile): void {
  files.value = [...files.value.filter(({ id }) => id !== file.id), file].slice(-FILES_KEPT);
}

/** Changes with each figure that starts over. */
const figureKey = computed(() =>
  [pictureKey(settings.value), settings.value.beat, settings.value.autoplay].join(),
);

function show(entries: Entries, found: string[], from?: number, speed?: number): void {
  const before = figureKey.value;
  batch(() => {
    address.value = entries;
    const { step, from: first, photo: wantsPhoto } = settings.value;
    const isLost = wantsPhoto && !photo.value;
    problems.value = isLost ? [...found, "A link cannot carry a photograph. Hide it again."] : found;
    const isNew = figureKey.value !== before;
    clock.value = from ?? (isNew ? (step ?? first) : Math.min(clock.value, step ?? clock.value));
    if (isNew || from !== undefined) pace.value = speed;
  });
}

function writeAddress(method: "pushState" | "replaceState"): void {
  const hash = `#${hashOf(address.value, baked.entries)}`;
  try {
    // A frame's entries would end up on its deck's Back button.
    history[isFramed || hash === location.hash ? "replaceState" : method](VISITED, "", hash);
  } catch {
    // Sandboxed and data: pages have no address to change, and work without one.
  }
}

let pendingWrite: number | undefined;

export interface Manner {
  /** It is one of a run of moves, such as a drag, that should leave one entry in the history. */
  isGesture?: boolean;
  /** It leaves no entry of its own. */
  isMinor?: boolean;
  pace?: number | undefined;
  problems?: string[];
}

/** Makes a move of the visitor's. */
export function go({ patch, from }: Move, { isGesture, isMinor, pace, problems = [] }: Manner = {}): void {
  const isContinued = isGesture && pendingWrite !== undefined;
  if (pendingWrite !== undefined && !isContinued) writeAddress("replaceState");
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  const read = readLink(versioned(after(choices.value, patch)));
  const { scene } = settings.value;
  show(versioned(read.patch), [...problems, ...read.problems], from, pace);
  if (!isContinued) writeAddress(isMinor ? "replaceState" : "pushState");
  if (settings.value.scene !== scene) scrollTo(0, 0);
  if (isGesture) {
    pendingWrite = window.setTimeout(() => {
      pendingWrite = undefined;
      writeAddress("replaceState");
    }, ADDRESS_DELAY_MS);
  }
}

const only = (entries: Entries, isKept: (name: string) => boolean): Entries =>
  Object.fromEntries(Object.entries(entries).filter(([name]) => isKept(name)));

const withoutEmpty = (entries: Entries): Entries => only(entries, (name) => textOf(entries[name]) !== "");

/** Without the settings that are not allowed. */
function allowed(entries: Entries): Entries {
  const { patch } = readSettings(Object.entries(entries));
  return only(entries, (name) => name === "version" || name in patch);
}

/** Edits a link as a program asks, and opens it in place. So a link without a version stays one. */
export function amend(link: Entries, given: Entries, from?: number, speed?: number): void {
  const isOnlyClock = Object.keys(given).join() === "step" && Object.keys(link).length === 0;
  const before = isOnlyClock ? versioned({}) : allowed(link);
  const merged = withoutEmpty({ ...before, ...allowed(given) });
  const stale: string[] = staleAfter(choices.value, readLink(merged).patch);
  const next = only(merged, (name) => name in given || !stale.includes(name));
  // Each message is told only of its own faults.
  const earlier = readLink(only(next, (name) => !(name in given))).problems;
  const found = readLink({ ...next, ...given }).problems.filter((problem) => !earlier.includes(problem));
  show(next, found, from, speed);
  writeAddress("replaceState");
}

/** Takes the place of all choices, as a link does. */
function open(entries: Entries, earlier: string[] = []): void {
  const { patch, problems } = readLink(entries);
  const { step, from } = resolve(patch);
  show(entries, [...earlier, ...problems], step ?? from);
}

/** Opens the settings of a report. One of version 1 knows its file by name alone. */
export function restore(reported: Entries): void {
  const { patch, problems } = readLink(withoutEmpty(reported));
  const digest = patch.digest ?? files.value.find(({ name }) => name === patch.file)?.id;
  open(versioned({ ...patch, digest, theme: choices.value.theme }), problems);
  writeAddress("pushState");
}

function followAddress(earlier: string[] = []): void {
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  const entries = withoutEmpty({ ...baked.entries, ...entriesOf(location.hash) });
  const { theme } = choices.value;
  const isReturn = history.state === VISITED && Object.keys(address.value).length > 0;
  const { patch } = readLink(entries);
  // The theme is the visitor's taste, and no step to go back over.
  if (isReturn && patch.theme !== theme) {
    open(versioned({ ...patch, theme }));
    writeAddress("replaceState");
  } else {
    open(entries, earlier);
    try {
      history.replaceState(VISITED, "");
    } catch {
      // As above.
    }
  }
}

// At once, so that no work starts on the default settings.
followAddress(baked.problems);
addEventListener("hashchange", () => followAddress());
