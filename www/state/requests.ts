/** From settings to what the engine is asked. */
import type { GraphSpec, JobName, OracleSpec, QuestionOf, Request } from "../engine/protocol.ts";
import { onlyFor, overrideKeys, type Settings } from "./settings.ts";
import { graphFile } from "./store.ts";

/** Beyond this many list entries, `storage=auto` is implicit. Stored links rely on the figure. */
const MOST_STORED = 4e7;

function graphSpec(settings: Settings): GraphSpec {
  const file = graphFile.value;

  const { n, d, k, seed, host, rewiring, planting, starvedShare, classWeights } = settings;
  if (settings.graph === "file" && file)
    return { fileId: file.id, ...(settings.asHost && { planted: { k, seed } }) };
  const canBeImplicit = host === "random" && planting === "random" && !classWeights;
  const automatic = canBeImplicit && n * d > MOST_STORED ? "implicit" : "memory";
  const storage = settings.storage === "auto" ? automatic : settings.storage;
  const uneven = storage === "implicit" && settings.uneven;
  return { n, d, k, seed, host, rewiring, planting, starvedShare, classWeights, storage, uneven };
}

function oracleSpec(settings: Settings): OracleSpec {
  const { k, seed, method } = settings;
  const applicable = overrideKeys.filter((key) => (onlyFor[key] ?? method) === method);
  return { k, seed, method, ...Object.fromEntries(applicable.map((key) => [key, settings[key]])) };
}

/** A request about the current graph and oracle, with whatever `more` the job takes. */
export function requestFor<J extends JobName>(
  job: J,
  settings: Settings,
  more: Partial<QuestionOf<J>> = {},
): Request<J> {
  return { job, graph: graphSpec(settings), oracle: oracleSpec(settings), ...more } as Request<J>;
}
