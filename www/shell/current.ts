/** The scene on show: its settings go to the engine, and its results come back as a presentation. */
import { computed, signal } from "@preact/signals";
import { scenes } from "../scenes/index.ts";
import type { Presentation } from "../scenes/scene.ts";
import { track } from "../state/outcome.ts";
import { requestFor } from "../state/requests.ts";
import { settings } from "../state/store.ts";

export const scene = computed(() => scenes[settings.value.scene]);

// The engine takes requests in this order.
export const outcome = track(() => requestFor(settings.value.scene, settings.value, scene.value.selection));

const query = track(() =>
  settings.value.scene === "recover" ? requestFor("query", settings.value, ["u"]) : undefined,
);

/** The facts take a pass over the whole graph, so a generated one gets them only on demand. */
export const wantsFacts = signal(false);

export const facts = track(() => {
  const { embed, graph } = settings.value;
  return !embed && (wantsFacts.value || graph === "file") ? requestFor("facts", settings.value) : undefined;
});

export const data = computed(() => outcome.value.data);
export const answer = computed(() => query.value.data);

export const presentation = computed(
  (): Presentation | undefined => data.value && scene.value.present(data.value, settings.value, answer.value),
);

export const state = computed((): "working" | "ready" | "error" => {
  const { isWorking, failure } = outcome.value;
  if (failure) return failure.kind === "inapplicable" ? "ready" : "error";
  return isWorking || query.value.isWorking ? "working" : "ready";
});
