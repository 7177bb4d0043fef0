/** At the best cut between two piles of numbers, the mean of the two shares that lie on its wrong side. */
export function overlapOf(lower: number[], higher: number[]): number {
  if (higher.length === 0) return 0.5;
  if (lower.length === 0) return 0;
  // No cut parts equal numbers, so among them the higher pile comes first.
  const crossings = [
    ...higher.map((at) => ({ at, gain: -1 / higher.length })),
    ...lower.map((at) => ({ at, gain: 1 / lower.length })),
  ].sort((a, b) => a.at - b.at);
  let [lead, best] = [0, 0];
  for (const { gain } of crossings) {
    lead += gain;
    best = Math.max(best, lead);
  }
  return Math.max(0, (1 - best) / 2);
}
