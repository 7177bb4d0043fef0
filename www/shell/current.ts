/** The scene on show: its settings go to the engine, and its results come back as a presentation. */
import { computed, signal } from "@preact/signals";
import type { Chart } from "../draw/charts.ts";
// First, so that the doubts about a file are known before any result on it.
import "../files/source.ts";
import { type SceneName, scenes } from "../scenes/index.ts";
import type { Presentation } from "../scenes/scene.ts";
import { type Outcome, track } from "../state/outcome.ts";
import { requestFor } from "../state/requests.ts";
import { isNarrow } from "../state/screen.ts";
import { graphFile, settings } from "../state/store.ts";

export const scene = computed(() => scenes[settings.value.scene]);

// The engine takes requests in this order.
export const outcome = track(
  () => requestFor(settings.value.scene, settings.value, scene.value.ask?.(settings.value)),
  () => scene.value.attachment?.() ?? graphFile.value,
);

/** The facts take a pass over the whole graph, so a generated one gets them only on demand. */
export const wantsFacts = signal(false);

export const facts = track(() => {
  const { embed, graph } = settings.value;
  return !embed && (wantsFacts.value || graph === "file") ? requestFor("facts", settings.value) : undefined;
});

/** Changes with each new picture: that is with each request, unless the scene has a `pictureKey`. */
export const pictureKey = computed(() => {
  const own = scene.value.pictureKey?.(settings.value);
  return own === undefined ? outcome.value.key : `${settings.value.scene} ${own}`;
});

let latest: { key: string; data: Outcome<SceneName>["data"] } | undefined;

export const data = computed(() => {
  const { data, isWorking } = outcome.value;
  if (data || !isWorking || latest?.key !== pictureKey.value) latest = { key: pictureKey.value, data };
  return latest.data;
});

export const story = computed(() => scene.value.story(settings.value, data.value));

export const presentation = computed(
  (): Presentation | undefined => data.value && scene.value.present(data.value, settings.value),
);

export const isOneAtATime = computed(() => settings.value.embed || isNarrow.value);

export const shownCharts = computed((): Chart[] => {
  const charts = presentation.value?.charts ?? [];
  const chosen = Math.min(settings.value.chart, charts.length);
  const shown = isOneAtATime.value ? charts.slice(chosen - 1, chosen) : charts;
  return settings.value.embed ? shown.map((chart) => ({ ...chart, title: undefined })) : shown;
});

export const state = computed((): "working" | "ready" | "error" => {
  const { isWorking, failure } = outcome.value;
  if (failure) return failure.kind === "inapplicable" ? "ready" : "error";
  return isWorking || scene.value.isBusy?.value ? "working" : "ready";
});
