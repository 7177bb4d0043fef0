/** What of a figure is on show, for words that must not describe anything else. */
import { computed } from "@preact/signals";
import { time } from "../state/player.ts";
import { isNarrow } from "../state/screen.ts";
import type { Settings } from "../state/settings.ts";

/** For words that give the result of a step, and so must wait until the picture has nearly got there. */
export const nearestStep = computed(() => Math.round(time.value));

/** A slide or a phone shows one chart at a time. */
export function isSecondChartAlone({ embed, chart }: Settings): boolean {
  return (embed || isNarrow.value) && chart > 1;
}
