// Tries a polynomial of your own against the paper's, and prints accuracy against probes.
// After `npm run build -- wasm library`, run `node examples/own-polynomial.js`.

import { accuracy, Graph, init, Oracle } from "planted-coloring";

await init();
const k = 3;
const graph = Graph.generate({ n: 300, d: 75, k, seed: 1 });
const vertices = Array.from({ length: graph.vertexCount }, (_, vertex) => vertex);
const truth = vertices.map((vertex) => graph.plantedColor(vertex));

// On this graph the paper's monomial needs walks of four steps.
// Ours counts, roughly, only the walks of three steps that never step straight back. It is scaled to be 1 at α.
const alpha = -1 / (k - 1);
const linear = -2 / ((2 * graph.edgeCount) / graph.vertexCount);
const scale = 1 / (alpha ** 3 + linear * alpha);
const filters = {
  "the paper's": {},
  ours: { coefficients: [0, linear * scale, 0, scale] },
};

const SEEDS = [1, 2, 3, 4, 5];

/** Over the seeds, with about so many `probes` for the build. A simulation is as accurate as real walks, and quicker. */
function meanAccuracy(filter, probes) {
  const options = { k, method: "paper", simulate: true, ...filter };
  const plan = Oracle.plan(graph, options);
  const walks = Math.round((plan.walks * probes) / plan.buildProbes);
  const shares = SEEDS.map((seed) => {
    const oracle = Oracle.build(graph, { ...options, walks, seed });
    const answers = vertices.map((vertex) => oracle.color(vertex));
    oracle.free();
    return accuracy(truth, answers).share;
  });
  return shares.reduce((sum, share) => sum + share) / shares.length;
}

console.log(["Build probes", ...Object.keys(filters)].join("\t"));
for (const probes of [1e5, 1e6, 1e7, 1e8]) {
  const shares = Object.values(filters).map((filter) => meanAccuracy(filter, probes).toFixed(3));
  console.log([probes.toExponential(), ...shares].join("\t"));
}
