/** The clock of the scene on show. It counts in steps, and knows nothing of what they mean. */
import { batch, computed, effect, signal } from "@preact/signals";

export interface Timeline {
  /** What is seen at each whole step, from 0 to the last. */
  labels: string[];
  /** For all steps, or for each. */
  secondsPerStep: number | number[];
  /** Where autoplay stops, if the rest is for the visitor to set off. */
  restsAt?: number;
  /** The scene's own controls move the clock, in place of the usual ones. */
  hasOwnControls?: boolean;
  /** How far the results reach, while they are still coming in. */
  ready?: number;
}

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const clock = signal(0);
/** Where the clock is heading. It stands still without one. */
const target = signal<number | undefined>(undefined);

export const timeline = signal<Timeline | undefined>(undefined);
/** How much of the picture is on screen, of as much as would fit. */
export const shareInView = signal(1);
export const lastStep = computed(() => (timeline.value?.labels.length ?? 1) - 1);
/** Nobody has touched the clock since the scene began. */
export const isAutoplay = signal(false);
const end = computed(() => (isAutoplay.value ? timeline.value?.restsAt : undefined) ?? lastStep.value);
const reach = computed(() => Math.min(end.value, timeline.value?.ready ?? Number.POSITIVE_INFINITY));
/** The furthest time that is on show or on its way, whether or not the results reach so far. */
export const demanded = computed(() => Math.min(Math.max(clock.value, target.value ?? 0), end.value));

export const isPlaying = computed(() => target.value !== undefined);
export const time = computed(() => {
  const now = Math.min(clock.value, reach.value);
  return reducedMotion.matches && isPlaying.value ? Math.floor(now) : now;
});

function place(now: number, heading?: number, isAutomatic = false): void {
  batch(() => {
    isAutoplay.value = isAutomatic;
    clock.value = now;
    target.value = heading;
  });
}

/** A picture at its end stays there when its timeline grows, as under a dragged threshold. */
function set(now: number, heading?: number, isAutomatic = false): void {
  const isAtEnd = now > 0 && now >= lastStep.peek() && timeline.peek();
  place(isAtEnd ? Number.POSITIVE_INFINITY : now, heading, isAutomatic);
}

export function play(): void {
  set(time.peek() >= lastStep.peek() ? 0 : time.peek(), Number.POSITIVE_INFINITY);
}

export function pause(): void {
  set(time.peek());
}

export function step(): void {
  const heading = target.peek();
  const from = heading !== undefined && Number.isFinite(heading) ? heading : time.peek();
  const next = Math.min(Math.floor(from) + 1, lastStep.peek());
  playBetween(from, next);
}

/** Plays from the step `from` to the step `to`. */
export function playBetween(from: number, to: number): void {
  if (reducedMotion.matches) set(to);
  else set(from, to);
}

export function seek(to: number): void {
  set(to);
}

/** Goes to a step as a lecturer's click would: the way forward is played from `from` on, and a step back is a cut. */
export function advanceTo(to: number, from = to - 1): void {
  if (to > time.peek()) playBetween(Math.max(time.peek(), Math.min(from, to - 1)), to);
  else set(to);
}

export function reset(): void {
  set(0);
}

/** Begins a scene as its settings ask. Under reduced motion, autoplay goes straight to the end. */
export function begin({ autoplay, step }: { autoplay: boolean; step?: number | undefined }): void {
  // The timeline may still be that of the scene before.
  if (step !== undefined || !autoplay) place(step ?? 0);
  else if (reducedMotion.matches) set(Number.POSITIVE_INFINITY, undefined, true);
  else set(0, Number.POSITIVE_INFINITY, true);
}

function secondsFor(now: number): number {
  const pace = timeline.peek()?.secondsPerStep ?? 1;
  return typeof pace === "number" ? pace : (pace[Math.floor(now)] ?? 1);
}

export function runClock(): void {
  // On a phone the words come first, and a picture must not play to its end below them.
  const isOnScreen = computed(() => shareInView.value > (isAutoplay.value ? 0.65 : 0));
  const hasTimeline = computed(() => timeline.value !== undefined);
  effect(() => {
    if (!isPlaying.value || !isOnScreen.value || !hasTimeline.value) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function tick() {
      frame = requestAnimationFrame(tick);
      const now = performance.now();
      // After a stall, such as a hidden tab, the picture goes on from where it was.
      const advance = Math.min(now - before, 200) / 1000 / secondsFor(clock.peek());
      before = now;
      const goal = Math.min(target.peek() ?? 0, end.peek());
      const next = Math.min(clock.peek() + advance, goal, reach.peek());
      set(next, next < goal ? target.peek() : undefined, isAutoplay.peek());
    });
    return () => cancelAnimationFrame(frame);
  });
}
