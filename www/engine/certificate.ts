/** The certificate for a run on the page. */
import { type Certificate, certify, type Graph, type Oracle } from "planted-coloring";
import type { Task } from "./task.ts";

/** Measuring λ takes up to 160 passes over the graph, which is a few seconds at this size. */
export const MOST_EDGES_FOR_LAMBDA = 5e6;

interface CertificateRequest {
  isImplicit: boolean;
  samples: number;
  /** What to certify in place of the oracle's own answers. */
  colors?: Uint8Array;
}

/** Undefined where the library did not plant k classes, or would measure for too long. It cannot pause. */
export async function certifyRun(
  graph: Graph,
  oracle: Oracle,
  { isImplicit, samples, colors }: CertificateRequest,
  task: Task,
): Promise<Certificate | undefined> {
  const { k, seed } = oracle.parameters;
  if (graph.report?.classSizes.length !== k) return undefined;
  if (!isImplicit && graph.edgeCount > MOST_EDGES_FOR_LAMBDA) return undefined;
  const options = { samples, ...(await task.stage("Certifying")) };
  return colors ? certify(graph, colors, { ...options, k, seed }) : oracle.certify(options);
}
