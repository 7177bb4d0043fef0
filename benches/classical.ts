import { duration, graphName, median, rounded, table } from "./format.ts";
import { COMPARED, fast } from "./graphs.ts";
import { type ColoringFigures, measure, measureScipy } from "./jobs.ts";

/** The algorithms that read the whole graph, beside the oracle's first answer and beside `colorAll`. */
export function classical(): string {
  let setup = "SciPy or scikit-learn is not installed.";
  const [own, others]: [string[][], string[][]] = [[], []];
  for (const job of COMPARED) {
    const { graph, runs } = job;
    const one = measure("wasm", "oracle", { ...fast(graph, runs), queries: 1 });
    const all = measure("wasm", "colorAll", job);
    const times = [one.firstAnswer, median(one.builds) + one.query, all.first, median(all.times)];
    own.push([graphName(graph), ...times.map(duration), one.accuracy.toFixed(3)]);

    const scipy = measureScipy(graph);
    if (scipy) setup = `${scipy.setup}.`;
    const rivals: Record<string, ColoringFigures> = {
      "`Spectrum`, wasm": measure("wasm", "spectrum", { graph }),
      "`Spectrum`, native": measure("native", "spectrum", { graph }),
      ...(scipy && { SciPy: scipy.tight, "SciPy, to 10⁻²": scipy.loose }),
    };
    for (const [name, { seconds, accuracy }] of Object.entries(rivals)) {
      const [cold, warm, coldAll, warmAll] = times.map((time) => `${rounded(seconds / time)}×`);
      const ratios = [`${warm} (${cold})`, `${warmAll} (${coldAll})`];
      others.push([graphName(graph), name, duration(seconds), accuracy.toFixed(3), ...ratios]);
    }
  }
  const ratios = ["One answer is sooner by (cold)", "`colorAll` is faster by (cold)"];
  return [
    table(["Graph", "One answer, cold", "Warm", "`colorAll`, cold", "Warm", "Accuracy of one answer"], own),
    table(["Graph", "Algorithm", "Time", "Accuracy", ...ratios], others),
    setup,
  ].join("\n\n");
}
