import { effect, untracked } from "@preact/signals";
import type { Hidden } from "../../scenes/picture/job.ts";
import { uncover } from "../picture/uncovering.ts";
import { runClock, timeline } from "../state/player.ts";
import { settings } from "../state/store.ts";
import { data, presentation } from "./current.ts";

/** Gives the player the current scene's timeline, and the brush its picture. */
export function directPlayer(): void {
  effect(() => {
    timeline.value = presentation.value?.timeline;
  });
  effect(() => {
    const shown = data.value;
    return untracked(() =>
      shown && settings.value.scene === "picture" ? uncover(shown as Hidden) : undefined,
    );
  });
  runClock();
}
