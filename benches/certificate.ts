// What `certify` proves of `fast` on a stored graph, whose λ is measured, and on implicit ones, where it is assumed.

import { range } from "d3-array";
import { init, Oracle } from "../js/index.ts";
import { count, graphName, median, percent, table } from "./format.ts";
import { generate, implicit, stored } from "./graphs.ts";

const SEEDS = 5;
const CASES = [
  { size: stored(1e4, 1000), samples: 10_000, queries: undefined },
  { size: implicit(1e6, 3000), samples: 20_000, queries: 40_000 },
  { size: implicit(1e6, 30_000), samples: 20_000, queries: 40_000 },
  { size: implicit(1e9, 3000), samples: 1000, queries: undefined },
];

export async function certificate(): Promise<string> {
  await init();
  const rows = CASES.map(({ size, samples, queries }) => {
    const runs = range(1, SEEDS + 1).map((seed) => {
      using graph = generate(size, seed);
      using oracle = Oracle.build(graph, { k: size.k, seed, queries });
      const { wrongShare = 1 } = oracle.certify({ samples });
      // Measuring λ reads the whole graph.
      return {
        wrongShare,
        shareRead: size.kind === "stored" ? 1 : oracle.probes.neighbor / (2 * graph.edgeCount),
      };
    });
    const bounds = runs.map((run) => run.wrongShare);
    const shareRead = Math.max(...runs.map((run) => run.shareRead));
    return [
      graphName(size),
      count(samples),
      ...[median(bounds), Math.max(...bounds), shareRead].map((share) => percent(share)),
    ];
  });
  return table(["Graph", "Draws", "Median bound", "Worst", "Most read, with the build"], rows);
}
