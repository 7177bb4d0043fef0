import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { count, duration, megabytes, table } from "./format.ts";
import { measure } from "./jobs.ts";
import { withScratchFile } from "./scratch.ts";

interface Format {
  header(n: number, m: number): string;
  edge(u: number, v: number): string;
}

const FORMATS: Record<string, Format> = {
  DIMACS: { header: (n, m) => `p edge ${n} ${m}\n`, edge: (u, v) => `e ${u} ${v}\n` },
  "Edge list of numbers": { header: () => "", edge: (u, v) => `${u} ${v}\n` },
  "CSV of names": { header: () => "source,target\n", edge: (u, v) => `v${u},v${v}\n` },
};

const EDGES_PER_WRITE = 100_000;

/** `m` random edges on m/10 vertices, the same each time. */
function writeRandomGraph(path: string, format: Format, m: number): void {
  const n = m / 10;
  let state = 1;
  const vertex = () => {
    state = (state * 48_271) % 2_147_483_647; // Park and Miller's generator
    return 1 + (state % n);
  };
  writeFileSync(path, format.header(n, m));
  for (let written = 0; written < m; written += EDGES_PER_WRITE) {
    const lines = Array.from({ length: EDGES_PER_WRITE }, () => format.edge(vertex(), vertex()));
    appendFileSync(path, lines.join(""));
  }
}

/** Reading graph files. */
export function files(): string {
  const rows = Object.entries(FORMATS).flatMap(([name, format]) =>
    [1e6, 1e7].map((edges) =>
      withScratchFile((path) => {
        writeRandomGraph(path, format, edges);
        const [wasm, native] = [measure("wasm", "parse", { path }), measure("native", "parse", { path })];
        return [
          name,
          count(edges),
          megabytes(statSync(path).size),
          `${duration(wasm.seconds)} (${duration(native.seconds)})`,
          `${megabytes(wasm.memory)} (${megabytes(native.memory)})`,
        ];
      }),
    ),
  );
  return table(["File", "Edges", "Size", "Time (native)", "Memory (native)"], rows);
}
