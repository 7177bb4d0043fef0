import type { Question } from "../engine/protocol.ts";
import { requestFor } from "../state/requests.ts";
import { resolve } from "../state/settings.ts";

/** The question of a scene that makes its own graphs. No other setting changes it, so none starts it over. */
export function ownGraphs(k: number, seed: number): Question {
  const { graph, oracle } = requestFor("facts", resolve({ k, seed }));
  return { graph, oracle };
}
