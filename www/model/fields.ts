/** Every setting of the page: its name in a link, and what it may be. Links are stored, so only add here. */

export interface Field<T> {
  /** Completes "must be …". */
  allowed: string;
  /** Undefined for text that is not allowed. */
  read(text: string): T | undefined;
  /** Blanks at its ends belong to the value. */
  isVerbatim?: boolean;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function real(min: number, max: number, kind = "number"): Field<number> {
  return {
    allowed: `a ${kind} from ${min} to ${max >= 1e9 && max < 2 ** 52 ? max.toExponential().replace("+", "") : max}`,
    read: (text) =>
      NUMBER.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  };
}

function whole(min: number, max: number): Field<number> {
  const { allowed, read } = real(min, max, "whole number");
  return { allowed, read: (text) => (Number.isInteger(read(text)) ? read(text) : undefined) };
}

function oneOf<const T extends string>(...choices: T[]): Field<T> & { choices: T[] } {
  return {
    allowed: `one of ${choices.join(", ")}`,
    read: (text) => choices.find((c) => c === text),
    choices,
  };
}

const flag: Field<boolean> = {
  allowed: "0 or 1",
  read: (text) => (["1", "true"].includes(text) ? true : ["0", "false"].includes(text) ? false : undefined),
};

function listOf<T>(item: Field<T>, most: number, allowed: string, least = 1): Field<T[]> {
  return {
    allowed,
    read(text) {
      const parts = text.split(/[,:]/).map((part) => item.read(part.trim()));
      return parts.length >= least && parts.length <= most && parts.every((part) => part !== undefined)
        ? parts
        : undefined;
    },
  };
}

/** The vertices of the graph that `expander` and `opponent` draw on a circle. */
export const RING_SIZE = 300;

export const LONGEST_WORDS = 80;

const words: Field<string> = {
  allowed: `a text of up to ${LONGEST_WORDS} characters`,
  read(text) {
    // Half a surrogate pair cannot be written into a link.
    const printable = text.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim();
    return printable !== "" && [...printable].length <= LONGEST_WORDS ? printable : undefined;
  },
};

/** A name from outside, such as that of a file. */
function verbatim(longest: number): Field<string> {
  return {
    allowed: `a text of up to ${longest} characters`,
    read: (text) => (text.length <= longest && !/\p{Cs}/u.test(text) ? text : undefined),
    isVerbatim: true,
  };
}

const name: Field<string> = {
  allowed: "a name of letters, digits and hyphens",
  read: (text) => (/^[\w-]{1,40}$/.test(text) ? text : undefined),
};

export const LONGEST_TRAIL = 200;

/** Past the last step of every scene. */
export const FINISHED = 100;

export const fields = {
  scene: oneOf(
    "playground",
    "limits",
    "picture",
    "plant",
    "walk",
    "meet",
    "collide",
    "tree",
    "expander",
    "filter",
    "distances",
    "representatives",
    "recover",
    "opponent",
    "theorem",
    "scale",
    "summary",
  ),
  beat: name,

  graph: oneOf("generated", "file"),
  file: verbatim(1000),
  digest: name,
  member: verbatim(1000),
  encoding: name,
  delimiter: verbatim(1),
  header: flag,
  columns: listOf(whole(1, 1e6), 2, "two column numbers, such as 1,2", 2),
  asHost: flag,
  n: whole(2, 1e12),
  d: whole(1, 2e9),
  k: whole(2, 64),
  seed: whole(0, Number.MAX_SAFE_INTEGER),
  host: oneOf("random", "paley", "lps", "ring"),
  rewiring: real(0, 1),
  planting: oneOf("random", "none", "spectral", "starved", "ambiguous"),
  starvedShare: real(0, 1),
  innerShare: real(0, 1),
  classWeights: listOf(real(1e-6, 1e6), 64, "a list of numbers above 0, such as 1,2,3"),
  storage: oneOf("auto", "memory", "implicit"),
  uneven: flag,

  method: oneOf("fast", "paper"),
  lambda: real(0.001, 2e9),
  sampleSize: whole(2, 400),
  walks: whole(1, 1e15),
  walkLength: whole(1, 128),
  queryWalks: whole(1, 1e15),
  queryLength: whole(1, 128),
  filterDegree: whole(0, 32),
  filterWindow: real(0, 0.9),
  repetitions: whole(1, 1000),

  words,
  photo: flag,
  pictureDegree: whole(3, 30_000),
  pictureSize: oneOf("auto", "large", "small"),

  trail: listOf(whole(0, 1e12), LONGEST_TRAIL, "a list of places in lists of neighbors, such as 0,5,2"),
  rewired: real(0, 1),
  start: whole(0, RING_SIZE - 1),
  board: oneOf("ring", "expander"),
  picks: listOf(whole(0, RING_SIZE - 1), RING_SIZE, `a list of vertices below ${RING_SIZE}, such as 1,2,3`),
  greedy: flag,
  classes: oneOf("random", "ambiguous"),
  claim: flag,
  hostDegree: whole(24, 360),
  scaleDegree: whole(1, 2e9),
  scaleColors: whole(2, 64),
  size: whole(100, 1200),
  solver: oneOf("paper", "fast", "classical"),
  measure: oneOf("accuracy", "cost"),

  u: whole(0, 1e12),
  v: whole(0, 1e12),
  reveal: flag,
  t: whole(1, 10),
  degree: whole(0, 3),
  threshold: real(0, 3),
  step: real(0, FINISHED),
  from: real(0, FINISHED),
  until: real(0, FINISHED),
  deep: flag,
  chart: whole(1, 4),

  embed: flag,
  headline: flag,
  caption: flag,
  controls: flag,
  autoplay: flag,
  theme: oneOf("auto", "light", "dark"),

  /** The settings that a shared link spells out, though our example gave them and not the visitor. */
  filled: listOf(name, 100, "a list of settings, such as n,d,k"),
};

export type Key = keyof typeof fields;
export type Value<K extends Key> = (typeof fields)[K] extends Field<infer T> ? T : never;

export type SceneName = Value<"scene">;

/** Some settings. An `undefined` puts one back to its default, or leaves it to the planner. */
export type Patch = { [K in Key]?: Value<K> | undefined };

export const keys = Object.keys(fields) as Key[];

export function isKey(name: string): name is Key {
  return Object.hasOwn(fields, name);
}

export function cleared(names: readonly Key[]): Patch {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

/** Those of `patch` that are set, and that `isWanted`. */
export function pick(patch: Patch, isWanted: (key: Key) => boolean = () => true): Patch {
  return Object.fromEntries(
    keys.filter((key) => patch[key] !== undefined && isWanted(key)).map((key) => [key, patch[key]]),
  );
}
