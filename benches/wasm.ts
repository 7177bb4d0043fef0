// Runs one job in the release wasm and prints its figures as JSON. `native.rs` mirrors this.

import { readFileSync } from "node:fs";
import { accuracy, Graph, init, memoryBytes, Oracle, Spectrum } from "../js/index.ts";
import type { Size, Tasks } from "./jobs.ts";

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

function score(graph: Graph, colors: Uint8Array): number {
  const truth = colors.map((_, vertex) => planted(graph, vertex));
  return accuracy(truth, colors).share;
}

const tasks: { [Task in keyof Tasks]: (job: Tasks[Task]["job"]) => Tasks[Task]["figures"] } = {
  oracle({ graph: size, method, queries, builds, samples }) {
    const [graph, generation] = timed(() => generate(size));
    const build = () => timed(() => Oracle.build(graph, { k: size.k, seed, method, queries }));
    let [oracle, seconds] = build();
    const buildProbes = oracle.probes.neighbor;
    const firstAnswer = seconds + timed(() => oracle.color(0))[1];
    const buildTimes = [seconds];
    while (buildTimes.length < builds) {
      oracle.free();
      [oracle, seconds] = build();
      buildTimes.push(seconds);
    }

    const spacing = Math.floor(graph.vertexCount / samples);
    const vertices = Array.from({ length: samples }, (_, index) => index * spacing);
    const before = oracle.probes.neighbor;
    const [answers, querySeconds] = timed(() => vertices.map((vertex) => oracle.color(vertex)));
    const truth = vertices.map((vertex) => planted(graph, vertex));
    return {
      volume: 2 * graph.edgeCount,
      generation,
      firstAnswer,
      builds: buildTimes,
      query: querySeconds / samples,
      buildProbes,
      queryProbes: (oracle.probes.neighbor - before) / samples,
      accuracy: accuracy(truth, answers).share,
    };
  },

  colorAll({ graph: size, runs }) {
    const graph = generate(size);
    const run = () => {
      const oracle = Oracle.build(graph, { k: size.k, seed });
      const result = { buildProbes: oracle.probes.neighbor, all: oracle.colorAll() };
      oracle.free();
      return result;
    };
    const [{ buildProbes, all }, first] = timed(run);
    if (all.outcome !== "colored") throw new Error(all.reason);
    return {
      volume: 2 * graph.edgeCount,
      first,
      times: [first, ...Array.from({ length: runs - 1 }, () => timed(run)[1])],
      buildProbes,
      probes: all.probes.neighbor,
      answers: all.answers,
      wrong: Math.round((1 - score(graph, all.colors)) * graph.vertexCount),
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
    return { seconds, accuracy: score(graph, colors) };
  },

  parse({ path }) {
    const bytes = readFileSync(path);
    return { seconds: timed(() => Graph.parse(bytes))[1] };
  },
};

await init();
const { task, ...job } = JSON.parse(process.argv[2] ?? "{}");
console.log(JSON.stringify({ ...tasks[task as keyof Tasks](job), memory: memoryBytes() }));
