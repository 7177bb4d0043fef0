import { extent, range } from "d3-array";
import { count, graphName, median, rounded, table } from "./format.ts";
import { COMPARED } from "./graphs.ts";
import { type ColorAllJob, measure, type Scipy, withScipy } from "./jobs.ts";

/** A shared machine changes its pace from one minute to the next, so the methods take turns. */
const ROUNDS = 5;

function rowsFor(job: ColorAllJob, scipy?: Scipy): string[][] {
  const rounds = range(ROUNDS).map((round) => ({
    ours: measure("wasm", "colorAll", { ...job, round }),
    // Measured once, since it takes as long as all the rest.
    rivals: [
      ...(scipy?.measure(round) ?? []),
      { name: "`Spectrum`, in wasm", ...measure("wasm", "spectrum", { graph: job.graph }) },
    ],
  }));
  return (rounds[0]?.rivals ?? []).map(({ name }, index) => {
    const ratios = (["builds", "times"] as const).map((part) => {
      const each = rounds.map(({ ours, rivals }) => (rivals[index]?.seconds ?? 0) / median(ours[part] ?? []));
      const [least = 0, most = 0] = extent(each);
      return `${rounded(median(each))} (${rounded(least)} to ${rounded(most)})`;
    });
    const wrong = median(rounds.map(({ rivals }) => rivals[index]?.wrong ?? 0));
    return [graphName(job.graph), name, count(wrong), ...ratios];
  });
}

/** The CPU time of the spectral algorithms, as a multiple of ours. */
export function classical(): string {
  let setup = "SciPy or scikit-learn is not installed";
  const rows = COMPARED.flatMap((job) =>
    withScipy(job.graph, (scipy) => {
      setup = scipy?.setup ?? setup;
      return rowsFor(job, scipy);
    }),
  );
  const ratios = ["Its time over our build's", "Over the build's and `colorAll`'s"];
  return `${table(["Graph", "Rival", "Wrong vertices", ...ratios], rows)}\n\n${setup}.`;
}
