/** From settings to what the engine is asked. */
import type { GraphSpec, JobName, OracleSpec, Request } from "../engine/protocol.ts";
import { onlyFor, overrideKeys, type Settings } from "./settings.ts";
import { graphFile } from "./store.ts";

/** Beyond this many list entries, `storage=auto` is implicit. Stored links rely on the figure. */
const MOST_STORED = 4e7;

function graphSpec(settings: Settings): GraphSpec {
  const file = graphFile.value;
  if (settings.graph === "file" && file) return { fileId: file.id };
  const { n, d, k, seed, host, rewiring, planting, starvedShare, classWeights } = settings;
  const canBeImplicit = host === "random" && planting === "random" && !classWeights;
  const automatic = canBeImplicit && n * d > MOST_STORED ? "implicit" : "memory";
  const storage = settings.storage === "auto" ? automatic : settings.storage;
  return { n, d, k, seed, host, rewiring, planting, starvedShare, classWeights, storage };
}

function oracleSpec(settings: Settings): OracleSpec {
  const { k, seed, method } = settings;
  const applicable = overrideKeys.filter((key) => (onlyFor[key] ?? method) === method);
  return { k, seed, method, ...Object.fromEntries(applicable.map((key) => [key, settings[key]])) };
}

export function requestFor<J extends JobName>(
  job: J,
  settings: Settings,
  selection: readonly ("u" | "v")[] = [],
): Request<J> {
  const selected = Object.fromEntries(selection.map((key) => [key, settings[key]]));
  return { job, graph: graphSpec(settings), oracle: oracleSpec(settings), ...selected };
}
