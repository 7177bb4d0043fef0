export { type Accuracy, accuracy } from "./accuracy.js";
export { Filter, type FilterOptions, type ProofCost, proofCost } from "./filter.js";
export { Graph } from "./graph.js";
export type * from "./graph-types.js";
export { Oracle } from "./oracle.js";
export type * from "./oracle-types.js";
export type { ProgressOptions } from "./progress.js";
export { init, memoryBytes } from "./runtime.js";
export { type BadSet, Spectrum } from "./spectrum.js";
