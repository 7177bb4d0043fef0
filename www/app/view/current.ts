/** The scene on show: its settings go to the engine, and its results come back as a presentation. */
import { computed, signal } from "@preact/signals";
import type { Chart, Pointed } from "../../draw/charts.ts";
import type { Request } from "../../engine/protocol.ts";
import { questionOf } from "../../engine/questions.ts";
import { beatFor } from "../../model/story.ts";
import { isUsedIn, pictureKey } from "../../model/uses.ts";
import { scenes } from "../../scenes/index.ts";
import type { Control } from "../../scenes/shared/controls.ts";
import type { View } from "../../scenes/shared/scene.ts";
import { ownPicture, question } from "../picture/request.ts";
import { isUncovering, uncovered } from "../picture/uncovering.ts";
import { keptUnder, track, trackAny } from "../state/outcome.ts";
import { time } from "../state/player.ts";
import { isNarrow } from "../state/screen.ts";
import { choices, graphFile, settings } from "../state/store.ts";
// First, so that the doubts about a file are known before any result on it.
import "./source.ts";

const name = computed(() => settings.value.scene);
export const scene = computed(() => scenes[name.value]);
export const beat = computed(() => beatFor(choices.value));
export const usesGraph = computed(() => isUsedIn(name.value, "graph"));
export const picture = computed(() => pictureKey(settings.value));

function requests(): Request | Request[] | undefined {
  const job = name.value;
  const asked = job === "picture" ? question(settings.value) : scene.value?.ask(settings.value);
  return Array.isArray(asked) ? asked.map((each) => ({ ...each, job })) : asked && { ...asked, job };
}

// The engine takes requests in this order.
export const outcome = trackAny(requests, () => (name.value === "picture" ? ownPicture : graphFile).value);
export const data = keptUnder(() => picture.value, outcome);

/** The mark under the pointer or the keyboard's cursor. */
export const pointed = signal<Pointed | undefined>(undefined);
picture.subscribe(() => {
  pointed.value = undefined;
});

// While the request before it is under way, a detail would be of other data than those on show.
const detailOutcome = trackAny(() =>
  outcome.value.data
    ? scene.value?.askDetail?.(outcome.value.data, settings.value, pointed.value)
    : undefined,
);
const detail = keptUnder(
  () => picture.value,
  computed(() => ({
    ...detailOutcome.value,
    isWorking: detailOutcome.value.isWorking || outcome.value.isWorking,
  })),
);

/** The facts take a pass over the whole graph, so a generated one gets them only on demand. */
export const wantsFacts = signal(false);

export const facts = track(() => {
  const { embed, graph } = settings.value;
  const isWanted = !embed && usesGraph.value && (wantsFacts.value || graph === "file");
  return isWanted ? { ...questionOf(settings.value), job: "facts" } : undefined;
});

export const isOneAtATime = computed(() => settings.value.embed || isNarrow.value);

const step = computed(() => {
  const parts = scene.value?.partsOfAStep ?? 4;
  return Math.floor(parts * time.value) / parts;
});

const view = computed(
  (): View<unknown> => ({
    isOneAtATime: isOneAtATime.value,
    isNarrow: isNarrow.value && !settings.value.embed,
    pointed: pointed.value,
    detail: name.value === "picture" ? uncovered.value : detail.value,
  }),
);

export const presentation = computed(() =>
  data.value ? scene.value?.present(data.value, settings.value, step.value, view.value) : undefined,
);

export const controls = computed((): Control[] =>
  (scene.value?.controls?.(data.value, settings.value, step.value, view.value) ?? []).filter(
    (each) => each !== false,
  ),
);

export const shownCharts = computed((): Chart[] => {
  const { charts = [], board } = presentation.value ?? {};
  if (board) return charts;
  const chosen = Math.min(settings.value.chart, charts.length);
  const shown = isOneAtATime.value ? charts.slice(chosen - 1, chosen) : charts;
  return settings.value.embed ? shown.map((chart) => ({ ...chart, title: undefined })) : shown;
});

export const title = computed(() => beat.value?.title ?? scene.value?.label ?? "");

export const isWorking = computed(
  () => outcome.value.isWorking || detailOutcome.value.isWorking || isUncovering.value,
);
