// Both methods beside deduction from one edge, in probes. Every seed has a graph of its own.

import { mean, range } from "d3-array";
import { accuracy, type Graph, init, Oracle, type OracleOptions } from "../js/index.ts";
import { Deduction, type Limits } from "./deduction.ts";
import { count, graphName, median, percent, perVertex, table } from "./format.ts";
import { generate, implicit, stored } from "./graphs.ts";
import type { Size } from "./jobs.ts";

const SEEDS = [1, 2, 3, 4, 5];
const ANSWERS = 200;

interface Contender extends Disposable {
  probes(): number;
  color(vertex: number): number | undefined;
}
type Build = (graph: Graph, seed: number) => Contender;

const walks =
  (options: Partial<OracleOptions>): Build =>
  (graph, seed) => {
    const oracle = Oracle.build(graph, { k: 3, seed, ...options });
    return {
      probes: () => oracle.probes.neighbor,
      color: (v) => oracle.color(v),
      [Symbol.dispose]: () => oracle.free(),
    };
  };

/** It starts away from the vertices that are asked about. */
const deduction =
  (limits: Limits): Build =>
  (graph) => {
    const rival = new Deduction(graph, graph.vertexCount / 2, limits);
    return { probes: () => rival.probes, color: (v) => rival.color(v), [Symbol.dispose]: () => {} };
  };

const [DENSE, MILLION, BILLION] = [implicit(3e5, 20_000), implicit(1e6, 3000), implicit(1e9, 3000)];

/** The rival's limits are chosen for each graph. On the last it gets as many probes as `fast` builds with. */
const ORACLES: [Size, string, Build][] = [
  [DENSE, "`paper`", walks({ method: "paper" })],
  [DENSE, "`fast`", walks({})],
  [DENSE, "Common neighbors", deduction({ probes: 30_000, entries: 10_000 })],
  [MILLION, "`fast`", walks({})],
  [MILLION, "`fast`, `queries: 100000`", walks({ queries: 1e5 })],
  [MILLION, "Common neighbors", deduction({ probes: 450_000 })],
  [BILLION, "`fast`", walks({})],
  [BILLION, "Common neighbors", deduction({ probes: 1.3e7 })],
];

/** No answer counts as a wrong one. */
function shareRight(graph: Graph, answers: (number | undefined)[]): number {
  const given = range(answers.length).filter((vertex) => answers[vertex] !== undefined);
  if (given.length === 0) return 0;
  const truth = given.map((vertex) => graph.plantedColor(vertex) ?? 0);
  return (
    (accuracy(
      truth,
      answers.filter((color) => color !== undefined),
    ).share *
      given.length) /
    answers.length
  );
}

function oracleRow([size, name, build]: [Size, string, Build]): string[] {
  const runs = SEEDS.map((seed) => {
    using graph = generate(size, seed);
    using contender = build(graph, seed);
    const built = contender.probes();
    // Ids reveal nothing, so the first vertices are random ones.
    const right = shareRight(graph, range(ANSWERS).map(contender.color));
    return {
      built,
      share: built / (2 * graph.edgeCount),
      query: (contender.probes() - built) / ANSWERS,
      right,
    };
  });
  const [built = 0, share = 0, query = 0] = (["built", "share", "query"] as const).map((figure) =>
    median(runs.map((run) => run[figure])),
  );
  const right = mean(runs, (run) => run.right) ?? 0;
  const product = right > 0.9 ? count(Number(((built * query) / size.n).toPrecision(2))) : "";
  return [graphName(size), name, count(built), percent(share), count(query), percent(right, 3), product];
}

/** The rival deduces four fifths of the vertices, and each of the rest then looks at its neighbors. It gives up at 20 n probes. */
function wholeRow(size: Size): string[] {
  using graph = generate(size, 1);
  const runs = SEEDS.map((seed) => {
    using oracle = Oracle.build(graph, { k: 3, seed });
    const ours = shareRight(graph, [...oracle.colorAll().colors]);
    const rival = new Deduction(graph, (seed * size.n) / 10, { probes: 20 * size.n, vertices: 0.8 * size.n });
    const hasSpread = rival.colors.size >= 0.8 * size.n;
    const theirs = hasSpread
      ? shareRight(
          graph,
          range(size.n).map((vertex) => rival.color(vertex)),
        )
      : 0;
    return [
      { probes: oracle.probes.neighbor, right: ours },
      { probes: rival.probes, right: theirs },
    ];
  });
  const cells = [0, 1].flatMap((side) => {
    const own = runs.flatMap((run) => run[side] ?? []);
    const perfect = own.filter(({ right }) => right === 1).length;
    return [perVertex(median(own.map(({ probes }) => probes)), size), `${perfect} of ${own.length}`];
  });
  return [graphName(size), ...cells];
}

export async function rivals(): Promise<string> {
  await init();
  const oracles = ["Graph", "Method", "Build probes P", "Share of 2m", "Query probes Q", "Right", "P·Q/n"];
  const whole = ["Graph", "Build and `colorAll`", "Seeds all right", "Deduction", "Seeds all right"];
  const sizes = [stored(1e5, 300), stored(1e5, 48), stored(1e6, 96)];
  return `${table(oracles, ORACLES.map(oracleRow))}\n\n${table(whole, sizes.map(wholeRow))}`;
}
