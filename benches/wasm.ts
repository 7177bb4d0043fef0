// Runs one job in the release wasm and prints its figures as JSON. `native.rs` mirrors this.

import { readFileSync } from "node:fs";
import { accuracy, Graph, init, memoryBytes, Oracle, Spectrum } from "../js/index.ts";
import type { Size, Tasks } from "./jobs.ts";

const MODEL = { k: 3, seed: 1 };

function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = performance.now();
  const result = work();
  return [result, (performance.now() - start) / 1000];
}

const generate = (size: Size) => Graph.generate({ ...size, ...MODEL });

function planted(graph: Graph, vertex: number): number {
  const color = graph.plantedColor(vertex);
  if (color === undefined) throw new Error("nothing is planted");
  return color;
}

const tasks: { [Task in keyof Tasks]: (job: Tasks[Task]["job"]) => Tasks[Task]["figures"] } = {
  oracle({ graph: size, method, builds, queries }) {
    const [graph, generation] = timed(() => generate(size));
    const build = () => timed(() => Oracle.build(graph, { ...MODEL, method }));
    let [oracle, seconds] = build();
    const buildProbes = oracle.probes.neighbor;
    const firstAnswer = seconds + timed(() => oracle.color(0))[1];
    const buildTimes = [seconds];
    while (buildTimes.length < builds) {
      oracle.free();
      [oracle, seconds] = build();
      buildTimes.push(seconds);
    }

    const spacing = Math.floor(graph.vertexCount / queries);
    const vertices = Array.from({ length: queries }, (_, index) => index * spacing);
    const before = oracle.probes.neighbor;
    const [answers, querySeconds] = timed(() => vertices.map((vertex) => oracle.color(vertex)));
    const truth = vertices.map((vertex) => planted(graph, vertex));
    return {
      volume: 2 * graph.edgeCount,
      generation,
      firstAnswer,
      builds: buildTimes,
      query: querySeconds / queries,
      buildProbes,
      queryProbes: (oracle.probes.neighbor - before) / queries,
      accuracy: accuracy(truth, answers).share,
    };
  },

  spectrum({ graph: size }) {
    const graph = generate(size);
    const [colors, seconds] = timed(() => Spectrum.compute(graph, { k: MODEL.k }).coloring());
    const truth = colors.map((_, vertex) => planted(graph, vertex));
    return { seconds, accuracy: accuracy(truth, colors).share };
  },

  parse({ path }) {
    const bytes = readFileSync(path);
    return { seconds: timed(() => Graph.parse(bytes))[1] };
  },
};

await init();
const { task, ...job } = JSON.parse(process.argv[2] ?? "{}");
console.log(JSON.stringify({ ...tasks[task as keyof Tasks](job), memory: memoryBytes() }));
