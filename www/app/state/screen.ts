/** What the page knows of the screen that it is on. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { inks, projected } from "../../draw/ink.ts";
import { settings } from "./store.ts";

function watch(condition: string): ReadonlySignal<boolean> {
  const query = matchMedia(condition);
  const holds = signal(query.matches);
  query.addEventListener("change", () => {
    holds.value = query.matches;
  });
  return holds;
}

const prefersDark = watch("(prefers-color-scheme: dark)");

export const prefersStill = watch("(prefers-reduced-motion: reduce)");

/** Too narrow for two charts side by side. */
export const isNarrow = watch("(width < 44rem), (height < 30rem)");

export const theme = computed((): "light" | "dark" => {
  const chosen = settings.value.theme;
  return chosen === "auto" ? (prefersDark.value ? "dark" : "light") : chosen;
});

const isSlide = computed(() => settings.value.embed);

export const ink = computed(() => (isSlide.value ? projected : inks)[theme.value]);
