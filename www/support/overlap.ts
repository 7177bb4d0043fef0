export interface Cut {
  /** What is at most this is taken for the lower pile. */
  at: number;
  /** The mean of the two piles' shares that lie on its wrong side. */
  overlap: number;
  /** How many numbers do. */
  misjudged: number;
}

/** The cut that best parts two piles of numbers. */
export function bestCut(lower: number[], higher: number[]): Cut {
  // No cut parts equal numbers, so among them the higher pile comes first.
  const crossings = [
    ...higher.map((at) => ({ at, gain: -1 / higher.length })),
    ...lower.map((at) => ({ at, gain: 1 / lower.length })),
  ].sort((a, b) => a.at - b.at);
  let [lead, best, at] = [0, 0, Number.NEGATIVE_INFINITY];
  for (const crossing of crossings) {
    lead += crossing.gain;
    if (lead > best) [best, at] = [lead, crossing.at];
  }
  const misjudged = lower.filter((value) => value > at).length + higher.filter((value) => value <= at).length;
  const overlap = higher.length === 0 ? 0.5 : lower.length === 0 ? 0 : Math.max(0, (1 - best) / 2);
  return { at, overlap, misjudged };
}
