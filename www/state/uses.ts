/** The settings that make a difference to each scene. A link, a saved file and a report carry no others. */
import type { Key, Value } from "./fields.ts";

export const graphKeys = [
  "graph",
  "n",
  "d",
  "k",
  "host",
  "rewiring",
  "planting",
  "starvedShare",
  "classWeights",
  "storage",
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

/** The graph that several scenes show in turn, and the oracle on it. */
export const runKeys = [...graphKeys, "asHost", "uneven", "method", ...overrideKeys, "u", "v"] as const;

const everywhere: Key[] = [
  "scene",
  "seed",
  "step",
  "deep",
  "chart",
  "embed",
  "headline",
  "caption",
  "controls",
  "autoplay",
  "theme",
];

const uses: Record<Value<"scene">, readonly Key[]> = {
  picture: ["words", "photo", "pictureDegree", "pictureSize"],
  plant: runKeys,
  walk: runKeys,
  expander: ["rewired", "start"],
  collide: runKeys,
  filter: [...runKeys, "t", "degree"],
  distances: runKeys,
  representatives: [...runKeys, "threshold"],
  recover: [...runKeys, "reveal"],
  opponent: ["board", "picks", "greedy"],
  theorem: ["planting", "claim", "classes", "hostDegree"],
  scale: ["k", "scaleDegree"],
};

export function isUsedIn(scene: Value<"scene">, key: Key): boolean {
  return everywhere.includes(key) || uses[scene].includes(key);
}
