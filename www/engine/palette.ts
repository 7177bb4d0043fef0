import { accuracy, type Graph, type Oracle } from "planted-coloring";

/** Turns a matching of some colors into a permutation of all `k`. */
export function completed(matching: (number | undefined)[], k: number): number[] {
  const all = Array.from({ length: k }, (_, color) => color);
  const unused = all.filter((color) => !matching.includes(color));
  return all.map((color) => matching[color] ?? unused.shift() ?? color);
}

/**
 * The color in which to draw each of the oracle's, so that a class looks the same in every scene. It is a
 * renaming only, chosen on the oracle's sample, and changes no answer.
 */
export function paletteOf(graph: Graph, oracle: Oracle): number[] {
  const { k } = oracle.parameters;
  const { sample, groups } = oracle.similarity();
  const known = sample.flatMap((vertex, member) => {
    const [truth, group = k] = [graph.plantedColor(vertex), groups[member]];
    return truth !== undefined && group < k ? { truth, group } : [];
  });
  if (known.length === 0) return completed([], k);
  const truths = known.map(({ truth }) => truth);
  const answers = known.map(({ group }) => group);
  return completed(accuracy(truths, answers).matching, k);
}
