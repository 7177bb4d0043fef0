import "./environment.js";

export { type Accuracy, accuracy } from "./accuracy.js";
export { type Certificate, type CertifyOptions, certify } from "./certificate.js";
export type { ErrorCode, LibraryError } from "./errors.js";
export {
  Filter,
  type FilterOptions,
  type ProofCost,
  type ProofObstacle,
  proofCost,
  proofObstacle,
} from "./filter.js";
export {
  type ColorAllOptions,
  type ColoringTrace,
  conflicts,
  type FullColoring,
  UNDECIDED,
} from "./full-coloring.js";
export { Graph } from "./graph.js";
export type * from "./graph-types.js";
export { Oracle } from "./oracle.js";
export type * from "./oracle-types.js";
export type { ProgressOptions } from "./progress.js";
export { randomWalks, type WalkEnds, type WalkOptions } from "./random-walks.js";
export { init, maxRequestBytes, memoryBytes } from "./runtime.js";
export { type BadSet, Spectrum } from "./spectrum.js";
