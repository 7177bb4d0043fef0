import { computed, effect, untracked } from "@preact/signals";
import { advanceTo, begin, runClock, timeline } from "../state/player.ts";
import { settings } from "../state/store.ts";
import { data, pictureKey, presentation, scene } from "./current.ts";

/** How the picture on show began. The settings forget that, as any change to them clears `step`. */
let beginning = settings.peek();

/** Takes the picture back to how it began. */
export function restart(): void {
  untracked(() => begin(beginning));
}

function beginAsSet(): void {
  beginning = settings.peek();
  restart();
}

/** Goes to a step as a lecturer's click would. A picture that does not play by itself begins there from now on. */
export function advanceAndHold(step: number, from?: number): void {
  if (!beginning.autoplay) beginning = { ...beginning, step };
  advanceTo(step, from);
}

/** Gives the player the current scene's timeline, and starts it over for each new picture. */
export function directPlayer(): void {
  effect(() => {
    timeline.value = presentation.value?.timeline;
  });
  const picture = computed(() => `${pictureKey.value} ${settings.value.autoplay}`);
  picture.subscribe(beginAsSet);
  computed(() => settings.value.step).subscribe((step) => step !== undefined && beginAsSet());
  effect(() => {
    const shown = data.value;
    return shown && untracked(() => scene.value.accompany?.(shown));
  });
  runClock();
}
