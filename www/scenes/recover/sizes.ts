import type { Settings } from "../../model/settings.ts";

/** The slider's stops. Each is dense enough for the paper's walks to be short, and quick to make. */
export const SIZES = [
  { n: 600, d: 240 },
  { n: 3000, d: 1200 },
  { n: 10_000, d: 5000 },
  { n: 30_000, d: 10_000 },
  { n: 100_000, d: 15_000 },
  { n: 300_000, d: 20_000 },
  { n: 1_000_000, d: 30_000 },
];

/** Only such a graph can be computed on demand, as the larger stops must be. */
export function isResizable({
  graph,
  host,
  planting,
  classWeights,
  innerShare,
  storage,
  k,
}: Settings): boolean {
  const isRandom = graph === "generated" && host === "random" && planting === "random";
  return isRandom && !classWeights && innerShare === 0 && storage === "auto" && k <= 3;
}
