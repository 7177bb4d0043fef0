/** The options of each call. Any other throws, since a misspelled one would quietly leave its default in place. */
import type { CertifyOptions } from "./certificate.js";
import { outOfRange } from "./errors.js";
import type { FilterOptions, ProofHost } from "./filter.js";
import type { ColorAllOptions } from "./full-coloring.js";
import type { GenerateOptions, ParseOptions } from "./graph-types.js";
import type { CheckOptions, OracleOptions } from "./oracle-types.js";
import type { WalkOptions } from "./random-walks.js";

/** The type checker keeps such a list complete. */
const namesOf = <Options>(names: Record<keyof Options, 0>): string[] => Object.keys(names);

const certify = namesOf<CertifyOptions>({
  d: 0,
  lambda: 0,
  balance: 0,
  samples: 0,
  risk: 0,
  seed: 0,
  onProgress: 0,
});

const NAMES = {
  generate: namesOf<GenerateOptions>({
    n: 0,
    d: 0,
    k: 0,
    seed: 0,
    host: 0,
    rewiring: 0,
    planting: 0,
    starvedShare: 0,
    innerShare: 0,
    classWeights: 0,
    colors: 0,
    storage: 0,
    uneven: 0,
    onProgress: 0,
  }),
  nearestSize: ["host", "n", "d"],
  parse: namesOf<ParseOptions>({
    name: 0,
    member: 0,
    columns: 0,
    delimiter: 0,
    header: 0,
    encoding: 0,
    onProgress: 0,
  }),
  build: namesOf<OracleOptions>({
    k: 0,
    method: 0,
    seed: 0,
    lambda: 0,
    queries: 0,
    sampleSize: 0,
    walks: 0,
    walkLength: 0,
    queryWalks: 0,
    queryLength: 0,
    filterDegree: 0,
    filterWindow: 0,
    repetitions: 0,
    coefficients: 0,
    threshold: 0,
    simulate: 0,
    onProgress: 0,
  }),
  check: namesOf<CheckOptions>({ onAnswer: 0, onProgress: 0 }),
  colorAll: namesOf<ColorAllOptions>({ trace: 0, onProgress: 0 }),
  certify,
  certifyColors: ["k", ...certify],
  trace: ["walks", "walkLength"],
  randomWalks: namesOf<WalkOptions>({ start: 0, walks: 0, length: 0, seed: 0, onProgress: 0 }),
  filter: namesOf<FilterOptions>({ alpha: 0, walkLength: 0, filterDegree: 0, filterWindow: 0 }),
  proof: namesOf<ProofHost>({ n: 0, d: 0, k: 0, lambda: 0 }),
  spectrum: ["k", "onProgress"],
  badSet: ["lambda", "onProgress"],
  progress: ["onProgress"],
};

export type Call = keyof typeof NAMES;

/** Returns `options`, unless `call` does not know one of them. */
export function checked<Options>(options: Options, call: Call): Options {
  const known = NAMES[call];
  const unknown = Object.keys(typeof options === "object" ? (options ?? {}) : {}).find(
    (name) => !known.includes(name),
  );
  if (unknown === undefined) return options;
  const distances = known.map((name) => editDistance(unknown.toLowerCase(), name.toLowerCase()));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  throw outOfRange(
    unknown,
    `is not an option of this call. The nearest is "${nearest}", of ${known.join(", ")}`,
  );
}

/** The fewest letters to insert and delete. Levenshtein's would put every short word near `d`, `k` and `n`. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const letter of from) {
    const next = [(row[0] ?? 0) + 1];
    for (const [column, other] of [...to].entries()) {
      const skipping = 1 + Math.min(next[column] ?? 0, row[column + 1] ?? 0);
      next.push(letter === other ? (row[column] ?? 0) : skipping);
    }
    row = next;
  }
  return row[to.length] ?? 0;
}
