import { count, duration, graphName, median, rounded, table } from "./format.ts";
import { COMPARED, fast } from "./graphs.ts";
import { measure, measureScipy } from "./jobs.ts";

/** The algorithms that read the whole graph, beside the oracle's first answer and beside `colorAll`. */
export function classical(): string {
  let setup = "SciPy or scikit-learn is not installed.";
  const rows = COMPARED.flatMap((job) => {
    const { graph, runs } = job;
    const one = measure("wasm", "oracle", { ...fast(graph, runs), queries: 1 });
    const all = measure("wasm", "colorAll", job);
    const scipy = measureScipy(graph);
    if (scipy) setup = `${scipy.setup}.`;
    const rivals = [
      ...(scipy?.runs ?? []).map((run) => ({ name: `SciPy, \`${run.setting}\``, ...run })),
      { name: "`Spectrum`, wasm", ...measure("wasm", "spectrum", { graph }) },
    ];
    const own = [one.firstAnswers, all.times];
    const both = (times: number[], show: (seconds: number) => string) =>
      `${show(median(times))} (${show(times[0] ?? Number.NaN)})`;
    return [
      [graphName(graph), "One answer", both(one.firstAnswers, duration), "", "", ""],
      ["", "`colorAll`", both(all.times, duration), count(all.wrong), "", ""],
      ...rivals.map(({ name, seconds, wrong }) => [
        "",
        name,
        duration(seconds),
        count(wrong),
        ...own.map((times) => both(times, (time) => `${rounded(seconds / time)}×`)),
      ]),
    ];
  });
  const ratios = ["One answer is sooner by", "`colorAll` is faster by"];
  return `${table(["Graph", "Method", "Time (cold)", "Wrong", ...ratios], rows)}\n\n${setup}`;
}
