/** What each setting is about, and the settings that make a difference to each scene. */
import type { Key, Patch, SceneName } from "./fields.ts";
import { textOf } from "./reading.ts";

/** How the visitor's file is read. */
export const readingKeys = ["member", "encoding", "delimiter", "header", "columns"] as const;

export const fileKeys = ["graph", "file", "digest", ...readingKeys, "asHost"] as const;

/** A graph is chosen as a whole: with any of these set, no example adds another. */
export const graphKeys = [
  ...fileKeys,
  "n",
  "d",
  "k",
  "host",
  "rewiring",
  "planting",
  "starvedShare",
  "innerShare",
  "classWeights",
  "storage",
  "uneven",
] as const;

/** The oracle's parameters, which are planned unless they are set. */
export const overrideKeys = [
  "lambda",
  "sampleSize",
  "walks",
  "walkLength",
  "queryWalks",
  "queryLength",
  "filterDegree",
  "filterWindow",
  "repetitions",
] as const;

export const onlyFor: Partial<Record<Key, Patch["method"]>> = {
  queryLength: "fast",
  filterDegree: "paper",
  filterWindow: "paper",
  repetitions: "paper",
  threshold: "paper",
};

/** The graph, and the oracle on it. Once chosen, they follow the visitor from scene to scene. */
export const runKeys: readonly Key[] = [...graphKeys, "method", ...overrideKeys];

export const frameKeys: readonly Key[] = ["embed", "headline", "caption", "controls", "autoplay", "theme"];

/** Where a figure's clock stands, and which of its parts is open. */
export const momentKeys: readonly Key[] = ["step", "from", "until", "deep", "chart"];

interface Uses {
  /** A change of these makes a new picture, which starts over. */
  restart: readonly Key[];
  /** Under these the picture stays up, and keeps its time. */
  live: readonly Key[];
}

const uses: Record<SceneName, Uses> = {
  playground: { restart: runKeys, live: ["threshold", "u", "v"] },
  limits: { restart: ["size", "planting", "innerShare", "solver"], live: ["measure"] },
  picture: { restart: ["words", "photo", "pictureDegree", "pictureSize"], live: [] },
  plant: { restart: [...graphKeys, "method"], live: [] },
  walk: { restart: [...graphKeys, "u"], live: ["trail"] },
  meet: { restart: [], live: [] },
  collide: { restart: [...graphKeys, "walkLength", "u", "v"], live: [] },
  tree: { restart: [], live: [] },
  expander: { restart: [], live: ["rewired", "start"] },
  filter: { restart: [...graphKeys, "lambda", "filterWindow", "u", "deep"], live: ["t", "degree"] },
  distances: { restart: [...runKeys, "deep"], live: ["u", "v"] },
  representatives: { restart: runKeys, live: ["threshold"] },
  recover: { restart: [...runKeys, "threshold"], live: ["u", "reveal"] },
  opponent: { restart: ["board"], live: ["picks", "greedy"] },
  theorem: { restart: ["claim"], live: ["classes", "hostDegree"] },
  scale: { restart: ["scaleColors"], live: ["scaleDegree"] },
  summary: { restart: [], live: [] },
};

export function isUsedIn(scene: SceneName, key: Key): boolean {
  const { restart, live } = uses[scene];
  return [["scene", "beat", "seed"], frameKeys, momentKeys, restart, live].some((some) => some.includes(key));
}

/** Is the same for two settings if the picture of the first stays up under the second. */
export function pictureKey(settings: Patch & { scene: SceneName }): string {
  const { scene, seed } = settings;
  return JSON.stringify([scene, seed, ...uses[scene].restart.map((key) => textOf(settings[key]))]);
}
