import { isNarrow } from "../state/screen.ts";
import type { Settings } from "../state/settings.ts";

/** A slide or a phone shows one chart at a time, and a caption should not describe the other. */
export function isSecondChartAlone({ embed, chart }: Settings): boolean {
  return (embed || isNarrow.value) && chart > 1;
}
