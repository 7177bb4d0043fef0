import { fromBase64, toBase64 } from "../support/base64.ts";
import { clipped } from "../support/format.ts";
import { fields, isKey, type Key, keys, type Value } from "./fields.ts";
import { isUsedIn } from "./uses.ts";

export { overrideKeys } from "./uses.ts";

/** What a link leaves out. Stored links rely on these, so they never change. */
const fixedDefaults = {
  scene: "recover",
  graph: "generated",
  asHost: false,
  n: 600,
  d: 240,
  k: 3,
  seed: 1,
  host: "random",
  rewiring: 0.1,
  planting: "random",
  starvedShare: 0.02,
  storage: "auto",
  uneven: false,
  method: "fast",
  photo: false,
  pictureDegree: 3000,
  pictureSize: "auto",
  reveal: false,
  t: 3,
  degree: 0,
  deep: false,
  chart: 1,
  embed: false,
  headline: true,
  caption: true,
  controls: true,
  autoplay: true,
  theme: "auto",
} as const;

/** A visit that begins at the picture goes on with the paper's method, and on graphs with real noise. */
const tourDefaults = { method: "paper", uneven: true } as const;

/** Some settings. An `undefined` puts one back to its default, or leaves it to the planner. */
export type Patch = { [K in Key]?: Value<K> | undefined };
export type Settings = Patch & { [K in keyof typeof fixedDefaults]: Value<K> };

export const onlyFor: Partial<Record<Key, Value<"method">>> = {
  queryLength: "fast",
  filterDegree: "paper",
  filterWindow: "paper",
  repetitions: "paper",
};

/** Spelled out in every link to a scene that uses them, so that people see what they can edit. */
const alwaysWritten: Key[] = ["scene", "n", "d", "k", "seed", "method"];

export function cleared(names: readonly Key[]): Patch {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

/** Later patches win. */
export function resolve(...patches: Patch[]): Settings {
  const merged: Patch = Object.assign({}, ...patches);
  const given = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
  const d = Math.min(fixedDefaults.d, Math.max(1, 2 * Math.floor(0.3 * (merged.n ?? fixedDefaults.n))));
  const resolved: Settings = {
    ...fixedDefaults,
    d,
    ...(merged.scene === "picture" && tourDefaults),
    ...given,
  };
  // The polynomial's second factor is shown only there.
  return resolved.scene === "filter" && resolved.degree > 0 ? { ...resolved, deep: true } : resolved;
}

export interface Reading {
  patch: Patch;
  /** A sentence for each setting that was ignored. */
  problems: string[];
}

/** The one gate for settings from outside: links, messages, baked files and the page's own text boxes. */
export function readSettings(entries: Iterable<[string, unknown]>): Reading {
  const patch: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const [name, value] of entries) {
    const text = textOf(value).trim();
    if (!isKey(name)) {
      problems.push(`There is no setting “${clipped(name, 40)}”.`);
    } else if (text === "" || fields[name].read(text) !== undefined) {
      patch[name] = fields[name].read(text);
    } else {
      problems.push(`${name} must be ${fields[name].allowed}, but is “${clipped(text, 40)}”.`);
    }
  }
  return { patch, problems: problems.slice(0, 5) };
}

/** `words` in base64url, so that a link does not give away what is under the cover. Anyone can decode it. */
const COVERED_WORDS = "covered";

function covered(words: string): string {
  return toBase64(new TextEncoder().encode(words))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

function uncovered(text: string): string {
  const bytes = fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}

export function readHash(hash: string): Reading {
  const entries = new URLSearchParams(hash.replace(/^#/, ""));
  const words = entries.get(COVERED_WORDS);
  entries.delete(COVERED_WORDS);
  try {
    if (words !== null) entries.set("words", uncovered(words));
    return readSettings(entries);
  } catch {
    const { patch, problems } = readSettings(entries);
    return {
      patch,
      problems: ["The hidden words in this link are damaged. It may be cut short.", ...problems],
    };
  }
}

function entry(key: Key, text: string): string {
  if (key === "words") return `${COVERED_WORDS}=${covered(text)}`;
  return `${key}=${encodeURIComponent(text).replaceAll("%2C", ",")}`;
}

/** `settings` as after a link's `#`, for a page into which the settings `baked` were baked. */
export function writeHash(settings: Settings, baked: Patch = {}, among: Key[] = keys): string {
  const written = new Map<Key, unknown>();
  for (const key of among) {
    // A default may follow the settings before it, as that of d follows n.
    const assumed = resolve(baked, Object.fromEntries(written))[key];
    const isSpelledOut = alwaysWritten.includes(key) && isUsedIn(settings.scene, key);
    if (isSpelledOut || textOf(settings[key]) !== textOf(assumed)) written.set(key, settings[key]);
  }
  return [...written].map(([key, value]) => entry(key, textOf(value))).join("&");
}

const usedKeys = ({ scene }: Settings): Key[] => keys.filter((key) => isUsedIn(scene, key));

/** Like {@link writeHash}, without what the scene does not use. All that leaves the page is written so. */
export function writeSceneHash(settings: Settings, baked: Patch = {}): string {
  return writeHash(settings, baked, usedKeys(settings));
}

/** `settings`, with all that their scene does not use at its default. */
export function onShow(settings: Settings): Settings {
  return resolve(Object.fromEntries(usedKeys(settings).map((key) => [key, settings[key]])));
}

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "1" : "0";
  if (Array.isArray(value) && value.every((item) => typeof item === "number")) return value.join(",");
  return typeof value === "object" ? "an object" : String(value);
}
