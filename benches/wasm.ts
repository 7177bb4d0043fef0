// Runs one job in the release wasm and prints its figures as JSON. `native.rs` mirrors this.

import { readFileSync } from "node:fs";
import { range, sum } from "d3-array";
import { accuracy, Graph, init, memoryBytes, Oracle, Spectrum } from "../js/index.ts";
import type { Size, Tasks } from "./jobs.ts";

/** Of every graph. Oracles count their seeds up from it, so that no run finds its probes in the cache. */
const seed = 1;

function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = performance.now();
  const result = work();
  return [result, (performance.now() - start) / 1000];
}

function generate({ kind, ...size }: Size): Graph {
  if (kind === "stored") return Graph.generate({ ...size, seed });
  return Graph.generate({ ...size, seed, storage: "implicit", uneven: kind === "uneven" });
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
  oracle({ graph: size, method, queries, builds, samples, round = 0 }) {
    const graph = generate(size);
    const build = (run: number) => {
      const [oracle, seconds] = timed(() =>
        Oracle.build(graph, { k: size.k, seed: seed + round * builds + run, method, queries }),
      );
      const probes = oracle.probes.neighbor;
      const firstAnswer = seconds + timed(() => oracle.color(run))[1];
      if (run < builds - 1) oracle.free();
      return { oracle, seconds, probes, firstAnswer };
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
      firstAnswers: runs.map((run) => run.firstAnswer),
      buildProbes: runs.map((run) => run.probes),
      query: querySeconds / samples,
      queryProbes: (oracle.probes.neighbor - before) / samples,
      accuracy: accuracy(truth, answers).share,
    };
  },

  colorAll({ graph: size, queries, runs, round = 0 }) {
    const graph = generate(size);
    const results = range(runs).map((run) => {
      const [{ buildProbes, all }, seconds] = timed(() => {
        using oracle = Oracle.build(graph, { k: size.k, seed: seed + round * runs + run, queries });
        return { buildProbes: oracle.probes.neighbor, all: oracle.colorAll() };
      });
      if (all.outcome !== "colored") throw new Error(all.reason);
      return { seconds, buildProbes, all };
    });
    const countWrong = scorer(graph);
    return {
      volume: 2 * graph.edgeCount,
      times: results.map((run) => run.seconds),
      buildProbes: results.map((run) => run.buildProbes),
      probes: results.map((run) => run.all.probes.neighbor),
      answers: results.map((run) => run.all.answers),
      wrong: sum(results, (run) => countWrong(run.all.colors)),
    };
  },

  probe({ graphs, rounds }) {
    const oracles = graphs.map((size) => Oracle.build(generate(size), { k: size.k, seed }));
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
    const graph = generate(size);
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
