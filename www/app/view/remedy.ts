/** The way out of a failure. The engine plans it first, so that it leads to a run. */
import { computed } from "@preact/signals";
import { questionOf } from "../../engine/questions.ts";
import { after } from "../../model/moves.ts";
import { type Remedy, waysOut } from "../../model/remedies.ts";
import { resolve } from "../../model/resolve.ts";
import { track } from "../state/outcome.ts";
import { choices, settings } from "../state/store.ts";
import { facts, isWorking, outcome, presentation, usesGraph } from "./current.ts";

const failure = computed(() => outcome.value.failure);
const hasFailed = computed(() => {
  const { isFailure, check } = presentation.value ?? {};
  return isFailure || (check !== undefined && check.verdict !== "recovered");
});

const candidates = computed((): Remedy[] =>
  usesGraph.value && (failure.value || hasFailed.value)
    ? waysOut(settings.value, failure.value, facts.value.data?.diagnosis?.suggestedK)
    : [],
);

const planning = track(() => {
  if (candidates.value.length < 2) return undefined;
  const questions = candidates.value.map(({ patch }) => questionOf(resolve(after(choices.value, patch))));
  return { ...questionOf(settings.value), job: "firstRunnable", candidates: questions };
});

export const remedy = computed(() =>
  planning.value.isWorking ? undefined : candidates.value[planning.value.data ?? 0],
);

export const state = computed((): "working" | "ready" | "error" => {
  if (isWorking.value || planning.value.isWorking) return "working";
  return ["graph", "refused", "crashed"].includes(failure.value?.kind ?? "") ? "error" : "ready";
});
