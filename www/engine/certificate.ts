/** The certificate for a run on the page, wherever the graph is of the kind that it covers. */
import { type Certificate, certify, type Graph, type Oracle } from "planted-coloring";
import type { Task } from "./task.ts";

/** Measuring λ takes up to 160 passes over the host, which is a few seconds at this size. */
export const MOST_EDGES_FOR_LAMBDA = 5e6;
/** The measurement approaches λ from below, and was at most 0.5% short on random hosts. */
const LAMBDA_MARGIN = 1.01;

export interface Certified extends Certificate {
  /** Of a graph that is computed on demand, λ is taken to be that of a random host. */
  isLambdaAssumed: boolean;
}

export interface CertificateRequest {
  isImplicit: boolean;
  /** Whether edges between classes were deleted too. */
  isStarved?: boolean;
  /** The host's λ, if it has been measured already. */
  hostLambda?: number | undefined;
  samples: number;
  /** What to certify in place of the oracle's own answers. */
  colors?: Uint8Array;
}

/** Undefined where the graph is not known to be in the model. It is one call, which cannot pause. */
export async function certifyRun(
  graph: Graph,
  oracle: Oracle,
  { isImplicit, isStarved, hostLambda, samples, colors }: CertificateRequest,
  task: Task,
): Promise<Certified | undefined> {
  const { report, source } = graph;
  if (!report || source || isStarved || report.classSizes.length !== oracle.parameters.k) return undefined;
  const { d, balance, knownLambda } = report;

  let lambda = isImplicit ? 2 * Math.sqrt(d) : knownLambda;
  if (lambda === undefined) {
    if (hostLambda === undefined && graph.edgeCount > MOST_EDGES_FOR_LAMBDA) return undefined;
    lambda = LAMBDA_MARGIN * (hostLambda ?? graph.hostLambda(await task.stage("Measuring λ")));
  }
  const progress = await task.stage("Certifying");
  try {
    const { k, seed } = oracle.parameters;
    const options = { d, lambda: Math.min(lambda, d), balance, samples, ...progress };
    const certificate = colors ? certify(graph, colors, { ...options, k, seed }) : oracle.certify(options);
    return { ...certificate, isLambdaAssumed: isImplicit };
  } catch (error) {
    // A host that is regular only on average may have a vertex of more than d edges, and is then not covered.
    if (error instanceof Error && error.message.startsWith("the degree of vertex")) return undefined;
    throw error;
  }
}
