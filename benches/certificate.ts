// What `certify` proves of `fast` on uneven implicit graphs, whose λ is assumed to be a random host's.

import { randomInt } from "node:crypto";
import { range } from "d3-array";
import { Graph, init, Oracle } from "../js/index.ts";
import { count, graphName, median, percent, table } from "./format.ts";
import { implicit } from "./graphs.ts";

const SEEDS = 5;
const CASES = [
  { size: implicit(1e6, 3000), samples: 20_000, queries: 40_000 },
  { size: implicit(1e6, 30_000), samples: 20_000, queries: 40_000 },
  { size: implicit(1e9, 3000), samples: 1000, queries: undefined },
];

export async function certificate(): Promise<string> {
  await init();
  const rows = CASES.map(({ size, samples, queries }) => {
    const runs = range(SEEDS).map(() => {
      const [{ n, d, k }, seed] = [size, randomInt(2 ** 40)];
      using graph = Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
      using oracle = Oracle.build(graph, { k, seed, queries });
      const { wrongShare = 1 } = oracle.certify({ d, lambda: 2 * Math.sqrt(d), samples });
      return { wrongShare, shareRead: oracle.probes.neighbor / (2 * graph.edgeCount) };
    });
    const bounds = runs.map((run) => run.wrongShare);
    const shareRead = Math.max(...runs.map((run) => run.shareRead));
    return [
      graphName(size),
      count(samples),
      ...[median(bounds), Math.max(...bounds), shareRead].map(percent),
    ];
  });
  return table(["Graph", "Draws", "Median bound", "Worst", "Most read, with the build"], rows);
}
