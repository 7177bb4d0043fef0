// Runs one job in the release wasm and prints its figures as JSON. `native.rs` mirrors this.

import { readFileSync } from "node:fs";
import { range, sum } from "d3-array";
import { accuracy, Graph, init, memoryBytes, Oracle, Spectrum } from "../js/index.ts";
import { generate } from "./graphs.ts";
import type { Tasks } from "./jobs.ts";

/** Of every graph. Oracles count their seeds up from it, so that no run finds its probes in the cache. */
const seed = 1;

/** In CPU time, which other work on the machine disturbs less. */
function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1e6];
}

function planted(graph: Graph, vertex: number): number {
  const color = graph.plantedColor(vertex);
  if (color === undefined) throw new Error("nothing is planted");
  return color;
}

/** Counts the wrong vertices of colorings of `graph`. */
function scorer(graph: Graph): (colors: Uint8Array) => number {
  const truth = new Uint8Array(graph.vertexCount).map((_, vertex) => planted(graph, vertex));
  return (colors) => Math.round((1 - accuracy(truth, colors).share) * truth.length);
}

const tasks: { [Task in keyof Tasks]: (job: Tasks[Task]["job"]) => Tasks[Task]["figures"] } = {
  oracle({ graph: size, method, queries, builds, samples }) {
    const graph = generate(size, seed);
    const build = (run: number) => {
      const [oracle, seconds] = timed(() =>
        Oracle.build(graph, { k: size.k, seed: seed + run, method, queries }),
      );
      const probes = oracle.probes.neighbor;
      if (run < builds - 1) oracle.free();
      return { oracle, seconds, probes };
    };
    const earlier = range(builds - 1).map(build);
    const last = build(builds - 1);
    const [{ oracle }, runs] = [last, [...earlier, last]];

    const spacing = Math.floor(graph.vertexCount / samples);
    const vertices = Array.from({ length: samples }, (_, index) => index * spacing);
    const before = oracle.probes.neighbor;
    const [answers, querySeconds] = timed(() => vertices.map((vertex) => oracle.color(vertex)));
    const truth = vertices.map((vertex) => planted(graph, vertex));
    return {
      volume: 2 * graph.edgeCount,
      builds: runs.map((run) => run.seconds),
      buildProbes: runs.map((run) => run.probes),
      query: querySeconds / samples,
      queryProbes: (oracle.probes.neighbor - before) / samples,
      accuracy: accuracy(truth, answers).share,
    };
  },

  colorAll({ graph: size, runs, round = 0 }) {
    const graph = generate(size, seed);
    const results = range(runs).map((run) => {
      const [oracle, build] = timed(() =>
        Oracle.build(graph, { k: size.k, seed: seed + round * runs + run }),
      );
      const buildProbes = oracle.probes.neighbor;
      const [all, seconds] = timed(() => oracle.colorAll());
      oracle.free();
      if (all.outcome !== "colored") throw new Error(all.reason);
      return { build, seconds: build + seconds, buildProbes, all };
    });
    const countWrong = scorer(graph);
    return {
      volume: 2 * graph.edgeCount,
      builds: results.map((run) => run.build),
      times: results.map((run) => run.seconds),
      buildProbes: results.map((run) => run.buildProbes),
      probes: results.map((run) => run.all.probes.neighbor),
      answers: results.map((run) => run.all.answers),
      wrong: sum(results, (run) => countWrong(run.all.colors)),
    };
  },

  probe({ graphs, rounds }) {
    const oracles = graphs.map((size) => Oracle.build(generate(size, seed), { k: size.k, seed }));
    let times = oracles.map(() => Number.POSITIVE_INFINITY);
    for (let vertex = 0; vertex < rounds; vertex++) {
      times = oracles.map((oracle, index) => {
        const [{ probes }, seconds] = timed(() => oracle.explain(vertex));
        return Math.min(seconds / probes.neighbor, times[index] ?? seconds);
      });
    }
    return { times };
  },

  spectrum({ graph: size }) {
    const graph = generate(size, seed);
    const [colors, seconds] = timed(() => Spectrum.compute(graph, { k: size.k }).coloring());
    return { seconds, wrong: scorer(graph)(colors) };
  },

  parse({ path }) {
    const bytes = readFileSync(path);
    return { seconds: timed(() => Graph.parse(bytes))[1] };
  },
};

await init();
const { task, ...job } = JSON.parse(process.argv[2] ?? "{}");
console.log(JSON.stringify({ ...tasks[task as keyof Tasks](job), memory: memoryBytes() }));
