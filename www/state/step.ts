import { computed } from "@preact/signals";
import { stepAt } from "../draw/motion.ts";
import { time } from "./player.ts";

/** The whole step on show, for words that follow the clock without being redone for each frame. */
export const currentStep = computed(() => stepAt(time.value));
