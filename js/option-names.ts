/** Warns of misspelled options. Throwing would break programs that have got by with one. */
import type { CertifyOptions } from "./certificate.js";
import type { FilterOptions, ProofHost } from "./filter.js";
import type { ColorAllOptions } from "./full-coloring.js";
import type { GenerateOptions, ParseOptions } from "./graph-types.js";
import type { CheckOptions, OracleOptions } from "./oracle-types.js";

type Known = CertifyOptions &
  CheckOptions &
  ColorAllOptions &
  FilterOptions &
  GenerateOptions &
  OracleOptions &
  ParseOptions &
  ProofHost;

/** One list for all calls, since programs pass one object to several. The type checker keeps it complete. */
const NAMES = Object.keys({
  alpha: 0,
  balance: 0,
  classWeights: 0,
  colors: 0,
  columns: 0,
  d: 0,
  delimiter: 0,
  encoding: 0,
  filterDegree: 0,
  filterWindow: 0,
  header: 0,
  host: 0,
  innerShare: 0,
  k: 0,
  lambda: 0,
  member: 0,
  method: 0,
  n: 0,
  name: 0,
  onAnswer: 0,
  onProgress: 0,
  planting: 0,
  queries: 0,
  queryLength: 0,
  queryWalks: 0,
  repetitions: 0,
  rewiring: 0,
  risk: 0,
  samples: 0,
  sampleSize: 0,
  seed: 0,
  starvedShare: 0,
  storage: 0,
  trace: 0,
  uneven: 0,
  walkLength: 0,
  walks: 0,
} satisfies Record<keyof Known, 0>);

const warned = new Set<string>();

/** Returns `options`, after a warning for each unknown name that has had none. */
export function spellChecked<Options>(options: Options): Options {
  for (const name of typeof options === "object" ? Object.keys(options ?? {}) : []) {
    if (NAMES.includes(name) || warned.has(name)) continue;
    warned.add(name);
    const distances = NAMES.map((known) => editDistance(name.toLowerCase(), known.toLowerCase()));
    const nearest = NAMES[distances.indexOf(Math.min(...distances))];
    console.warn(`planted-coloring ignores the unknown option "${name}". The nearest is "${nearest}".`);
  }
  return options;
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
