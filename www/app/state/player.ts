/** The clock of the figure on show. It runs toward the step that the settings name, and knows nothing of its meaning. */
import { computed, effect, signal } from "@preact/signals";
import { FINISHED } from "../../model/fields.ts";
import { type Move, playBetween, seek } from "../../model/moves.ts";
import type { Timeline } from "../../scenes/shared/scene.ts";
import { prefersStill } from "./screen.ts";
import { clock, pace, settings } from "./store.ts";

/** After a stall, such as a hidden tab, the picture goes on from where it was. */
const LONGEST_FRAME_MS = 200;

export const timeline = signal<Timeline | undefined>(undefined);
/** How much of the picture is on screen, of as much as would fit. */
export const shareInView = signal(1);
export const lastStep = computed(() => (timeline.value?.labels.length ?? 1) - 1);
const restsAt = computed(() => timeline.value?.restsAt);

/** The time that is on show or on its way, whether or not the results reach so far. */
export const goal = computed(() => {
  const { step, autoplay, from, until } = settings.value;
  return step ?? (autoplay ? (until ?? restsAt.value ?? FINISHED) : from);
});
const end = computed(() => Math.min(goal.value, lastStep.value));
const reach = computed(() => Math.min(end.value, timeline.value?.ready ?? FINISHED));

/** Under reduced motion only Play moves the clock, and then by whole steps. */
const isCut = computed(() => prefersStill.value && pace.value !== 1);
export const isPlaying = computed(() => !isCut.value && clock.value < end.value);
export const time = computed(() => {
  const now = Math.min(isCut.value ? FINISHED : clock.value, reach.value);
  return prefersStill.value && isPlaying.value ? Math.floor(now) : now;
});

const now = (): number => Number(time.peek().toFixed(2));

/** The moves of the usual controls. Each works before the figure has appeared, too. */
export const transport = {
  play: (): Move => playBetween(now() >= lastStep.peek() ? 0 : now(), FINISHED),
  pause: (): Move => seek(timeline.peek() ? now() : clock.peek()),
  reset: (): Move => seek(0),
  step(): Move {
    const { step } = settings.peek();
    const from = step !== undefined && step < FINISHED ? step : now();
    return playBetween(from, Math.min(Math.floor(from) + 1, timeline.peek() ? lastStep.peek() : FINISHED));
  },
};

/** As a lecturer's click would: the way forward is played from `from` on, and a step back is a cut. */
export function advanceTo(to: number, from = to - 1): Move {
  const shown = timeline.peek() ? time.peek() : clock.peek();
  return to > shown ? playBetween(Math.max(shown, Math.min(from, to - 1)), to) : seek(to);
}

function secondsFor(time: number): number {
  const seconds = timeline.peek()?.secondsPerStep ?? 1;
  return typeof seconds === "number" ? seconds : (seconds[Math.floor(time)] ?? 1);
}

export function runClock(): void {
  // A picture that plays by itself must not do so below the words, where nobody sees it.
  const isWatched = computed(() => shareInView.value > (settings.value.step === undefined ? 0.4 : 0));
  effect(() => {
    if (!isPlaying.value || !isWatched.value) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function tick() {
      frame = requestAnimationFrame(tick);
      const seconds = Math.min(performance.now() - before, LONGEST_FRAME_MS) / 1000;
      before = performance.now();
      const next = clock.peek() + (seconds * (pace.peek() ?? 1)) / secondsFor(clock.peek());
      clock.value = Math.max(clock.peek(), Math.min(next, reach.peek()));
    });
    return () => cancelAnimationFrame(frame);
  });
}
