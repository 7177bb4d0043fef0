/** All that a scene needs, and the one set of defaults. */
import { type Key, type Patch, pick, type Value } from "./fields.ts";
import { graphKeys } from "./uses.ts";

/** What a link leaves out. Stored links of version 2 rely on these. */
const defaults = {
  scene: "picture",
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
  innerShare: 0,
  storage: "auto",
  uneven: true,
  method: "paper",
  photo: false,
  pictureDegree: 3000,
  pictureSize: "auto",
  rewired: 0,
  start: 0,
  board: "ring",
  greedy: false,
  classes: "random",
  claim: false,
  hostDegree: 240,
  scaleColors: 3,
  size: 300,
  solver: "paper",
  measure: "accuracy",
  reveal: false,
  t: 3,
  degree: 0,
  from: 0,
  deep: false,
  chart: 1,
  embed: false,
  headline: true,
  caption: true,
  controls: true,
  autoplay: true,
  theme: "auto",
} as const;

export type Settings = Patch & { [K in keyof typeof defaults]: Value<K> };

/** Beyond this many list entries, `storage=auto` is implicit. Stored links rely on the figure. */
const MOST_STORED = 4e7;

/** A degree that n vertices have room for. It is even, or n is, so that the edges come out whole. */
export function degreeFor(n: number): number {
  return Math.min(defaults.d, n - 1, Math.max(2, 2 * Math.floor(0.3 * n)));
}

export const isGraphKey = (key: Key): boolean => graphKeys.some((each) => each === key);

export function withDefaults(patch: Patch): Settings {
  return Object.assign({}, defaults, { d: degreeFor(patch.n ?? defaults.n) }, pick(patch));
}

/** Whether a generated graph is computed on demand. */
export function isImplicit(settings: Settings): boolean {
  const { graph, n, d, host, planting, classWeights, innerShare, storage } = settings;
  const canBe = host === "random" && planting === "random" && !classWeights && innerShare === 0;
  return (
    graph === "generated" && (storage === "auto" ? canBe && n * d > MOST_STORED : storage === "implicit")
  );
}
