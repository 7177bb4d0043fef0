import { type Graph, Oracle } from "planted-coloring";
import type { OracleSpec } from "../../engine/protocol.ts";

/** About as many pixels as a visitor scratches. The oracle plans its build and its queries for them. */
const EXPECTED_QUERIES = 100_000;
const MOST_BUILD_WALKS = 2.5e6;
const MOST_QUERY_WALKS = 400;
/** A planned query stops at about a tenth of its most walks. Dense pictures plan up to 850, and sparse ones over 2,000. */
const MOST_PLANNED_QUERY_WALKS = 1400;

/** On a sparser graph the oracle would take ever more walks, and the brush would stall. It errs instead. */
export function withWalkLimit(graph: Graph, { k, seed }: OracleSpec): OracleSpec {
  const options = { k, seed, queries: EXPECTED_QUERIES };
  const { sampleSize, walks, queryWalks } = Oracle.plan(graph, options);
  if (sampleSize * walks <= MOST_BUILD_WALKS && queryWalks <= MOST_PLANNED_QUERY_WALKS) return options;
  return {
    ...options,
    walks: Math.min(walks, Math.floor(MOST_BUILD_WALKS / sampleSize)),
    queryWalks: Math.min(queryWalks, MOST_QUERY_WALKS),
  };
}
