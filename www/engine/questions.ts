/** From settings to what the engine is asked. */
import { isImplicit, type Settings, withDefaults } from "../model/settings.ts";
import { onlyFor, overrideKeys } from "../model/uses.ts";
import type { FileSpec, GraphSpec, OracleSpec, Question } from "./protocol.ts";

export function fileSpec({ digest = "", member, encoding, delimiter, header, columns }: Settings): FileSpec {
  const [first, second] = columns ?? [];
  const ends = first && second ? ([first, second] as [number, number]) : undefined;
  return { fileId: digest, reading: { member, encoding, delimiter, header, columns: ends } };
}

function graphSpec(settings: Settings): GraphSpec {
  const { n, d, k, seed, host, rewiring, planting, starvedShare, innerShare, classWeights, uneven } =
    settings;
  if (settings.graph === "file")
    return { ...fileSpec(settings), ...(settings.asHost && { planted: { k, seed } }) };
  const model = { n, d, k, seed, host, rewiring, planting, starvedShare, innerShare, classWeights };
  return isImplicit(settings) ? { ...model, storage: "implicit", uneven } : { ...model, storage: "memory" };
}

function oracleSpec(settings: Settings): OracleSpec {
  const { k, seed, method } = settings;
  const applicable = [...overrideKeys, "threshold" as const].filter(
    (key) => (onlyFor[key] ?? method) === method,
  );
  return { k, seed, method, ...Object.fromEntries(applicable.map((key) => [key, settings[key]])) };
}

/** About the chosen graph, and the oracle on it. */
export function questionOf(settings: Settings): Question {
  return { graph: graphSpec(settings), oracle: oracleSpec(settings) };
}

/** The question of a scene that makes its own graphs. No other setting changes it, so none starts it over. */
export function ownGraphs(k: number, seed: number): Question {
  return questionOf(withDefaults({ k, seed }));
}
