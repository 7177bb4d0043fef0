import { computed, signal } from "@preact/signals";
import { settings } from "./store.ts";

const query = matchMedia("(prefers-color-scheme: dark)");
const prefersDark = signal(query.matches);
query.addEventListener("change", () => {
  prefersDark.value = query.matches;
});

export const theme = computed((): "light" | "dark" => {
  const chosen = settings.value.theme;
  return chosen === "auto" ? (prefersDark.value ? "dark" : "light") : chosen;
});
