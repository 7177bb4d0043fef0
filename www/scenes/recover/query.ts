import { signal } from "@preact/signals";
import { track } from "../../state/outcome.ts";
import { requestFor } from "../../state/requests.ts";
import { settings } from "../../state/store.ts";
import type { Query, Recovery } from "./job.ts";

/** A query would otherwise get ahead of the scene, and build the oracle unwatched. */
export const isBuilt = signal(false);

/** The selected vertex is a request of its own, so that a click does not start the whole scene over. */
export const asked = track(() =>
  isBuilt.value && settings.value.scene === "recover"
    ? requestFor("query", settings.value, { u: settings.value.u })
    : undefined,
);

/** The engine may be busy for seconds, so a vertex that is drawn is answered from what it has said already. */
export function queryOn(
  { vertices, replies, names, truth, selected }: Recovery,
  u: number | undefined,
): Query | undefined {
  const vertex = u ?? selected;
  const index = vertices.indexOf(vertex);
  const reply = replies[index];
  return reply
    ? { ...reply, vertex, name: names?.[index] ?? String(vertex), truth: truth?.[index] }
    : asked.value.data;
}
