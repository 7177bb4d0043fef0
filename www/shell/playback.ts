import { computed, effect, untracked } from "@preact/signals";
import { begin, runClock, timeline } from "../state/player.ts";
import { settings } from "../state/store.ts";
import { data, outcome, presentation, scene } from "./current.ts";

export function restart(): void {
  untracked(() => begin(settings.value));
}

/** Gives the player the current scene's timeline, and starts it over for each new picture. */
export function directPlayer(): void {
  effect(() => {
    timeline.value = presentation.value?.timeline;
  });
  const picture = computed(() => `${outcome.value.key} ${settings.value.autoplay}`);
  picture.subscribe(restart);
  computed(() => settings.value.step).subscribe((step) => step !== undefined && restart());
  effect(() => {
    const shown = data.value;
    return shown && untracked(() => scene.value.accompany?.(shown));
  });
  runClock();
}
