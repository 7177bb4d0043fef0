import { duration, graphName, median, rounded, table } from "./format.ts";
import { STORED } from "./graphs.ts";
import { measure, measureScipy } from "./jobs.ts";

/** The algorithms that color every vertex, and how many queries the oracle answers in their time. */
export function classical(): string {
  let setup = "SciPy or scikit-learn is not installed.";
  const rows = STORED.flatMap((job) => {
    const { graph } = job;
    const oracle = measure("wasm", "oracle", job);
    const warmAnswer = median(oracle.builds) + oracle.query;
    const scipy = measureScipy(graph);
    if (scipy) setup = `${scipy.setup}.`;
    const rivals = {
      "`Spectrum`, wasm": measure("wasm", "spectrum", { graph }),
      "`Spectrum`, native": measure("native", "spectrum", { graph }),
      ...(scipy && { SciPy: scipy }),
    };
    return Object.entries(rivals).map(([name, { seconds, accuracy }]) => [
      graphName(graph),
      name,
      duration(seconds),
      accuracy.toFixed(3),
      `${rounded(seconds / oracle.firstAnswer)}× (${rounded(seconds / warmAnswer)}×)`,
      rounded(Math.max(0, seconds - oracle.firstAnswer) / oracle.query),
    ]);
  });
  const header = [
    "Graph",
    "Algorithm",
    "Time",
    "Accuracy",
    "First answer is sooner by (warm)",
    "Break-even queries",
  ];
  return `${table(header, rows)}\n\n${setup}`;
}
