/** The picture through its steps: covered at 0, scratched by itself until 1, and revealed until 2. */

import { computed, effect, signal, untracked } from "@preact/signals";
import type { Point } from "../../draw/layout.ts";
import { clamp } from "../../draw/motion.ts";
import type { GraphFile } from "../../engine/protocol.ts";
import { seek } from "../../model/moves.ts";
import { BRUSH_RADIUS } from "../../scenes/picture/drawing.ts";
import { Growth } from "../../scenes/picture/growth.ts";
import type { Hidden } from "../../scenes/picture/job.ts";
import { SCRATCHED, type Uncovered } from "../../scenes/picture/scene.ts";
import type { Size } from "../../scenes/picture/tones.ts";
import { track } from "../state/outcome.ts";
import { goal, isPlaying, time, timeline } from "../state/player.ts";
import { go, settings } from "../state/store.ts";
import { ownPicture, question } from "./request.ts";
import { Scratching } from "./scratching.ts";

const attachment = (): GraphFile | undefined => ownPicture.value;

/** A pointer that was away for longer starts a new stroke. */
const LIFTED_AFTER_MS = 200;
const OPENING_DABS = 80;

const size = signal<Size | undefined>(undefined);
const scratching = signal<Scratching | undefined>(undefined);
let lastTouch: number | undefined;
/** Whether the visitor has found out that the brush is theirs. */
const hasTouched = signal(false);

/** Nothing is computed ahead: the call starts when the visitor asks for it. */
const isRevealAsked = computed(
  () => size.value !== undefined && timeline.value !== undefined && goal.value > SCRATCHED,
);
const reveal = track(
  () => (isRevealAsked.value ? { job: "revealAll", ...question(settings.value) } : undefined),
  attachment,
);
const revealed = computed(() => reveal.value.data);

const growth = computed(() => {
  const result = revealed.value;
  const hasColors = result && result.undecided < result.colors.length;
  return hasColors && size.value ? new Growth(result, size.value) : undefined;
});

/** The certificate waits until the brush first comes to rest, so that it delays no pixel. */
const hasRested = signal(false);
const certificate = track(
  () => (hasRested.value && size.value ? { job: "certifyPicture", ...question(settings.value) } : undefined),
  attachment,
);

export const isUncovering = computed(
  () => reveal.value.isWorking || certificate.value.isWorking || (scratching.value?.isWaiting.value ?? false),
);

export const uncovered = computed((): Uncovered => {
  const { sheet, tally, brush, query } = scratching.value ?? {};
  return {
    sheet,
    tally: tally?.value,
    brush: brush?.value,
    query: query?.value,
    certificate: certificate.value.data,
    hasTouched: hasTouched.value,
    reveal: isRevealAsked.value ? reveal.value : undefined,
    growth: growth.value,
  };
});

/** The brush's own stroke, which ends near the middle of the picture. */
function opening(share: number, { width, height }: Size): Point {
  return {
    x: width * (0.12 + 0.385 * share),
    y: height * (0.38 + 0.17 * Math.cos(2 * Math.PI * share ** 0.9)),
  };
}

function cover(): void {
  scratching.peek()?.stop();
  lastTouch = undefined;
  scratching.value = size.value && new Scratching(size.value);
}

/** Follows the clock for as long as `hidden` is on show, and returns the function that ends that. */
export function uncover(hidden: Hidden): () => void {
  size.value = hidden.size;
  cover();
  let [before, dabs, wasSkipped] = [0, 0, false];
  const stop = effect(() => {
    const [now, isSkipped] = [Math.min(time.value, SCRATCHED), isRevealAsked.value];
    untracked(() => {
      // The way back shows what the way there did, whatever Reveal all interrupted.
      if (now < before || (wasSkipped && !isSkipped)) {
        cover();
        dabs = 0;
      }
      [before, wasSkipped] = [now, isSkipped];
      if (isSkipped) scratching.value?.stop();
      if (isSkipped || lastTouch !== undefined) return;
      while (dabs < now * OPENING_DABS) scratching.value?.stroke(opening(dabs++ / OPENING_DABS, hidden.size));
    });
  });
  const stopWatching = effect(() => {
    const isAtRest = !isPlaying.value && !scratching.value?.isWaiting.value;
    if (isAtRest && scratching.value?.tally.value.known) hasRested.value = true;
  });
  return () => {
    stop();
    stopWatching();
    hasRested.value = false;
    size.value = undefined;
    cover();
  };
}

/** The visitor takes the brush, to a pixel of the picture. */
export function touch(at: Point): void {
  if (growth.value || reveal.value.isWorking) return;
  const isLifted = performance.now() - (lastTouch ?? Number.NEGATIVE_INFINITY) > LIFTED_AFTER_MS;
  lastTouch = performance.now();
  hasTouched.value = true;
  if (time.value < SCRATCHED) go(seek(SCRATCHED), { isMinor: true });
  scratching.value?.stroke(at, isLifted);
}

export function nudge({ x, y }: Point): void {
  if (!size.value) return;
  const { width, height } = size.value;
  const from = scratching.value?.brush.value ?? { x: width / 2, y: height / 2 };
  const stride = 0.6 * BRUSH_RADIUS * height;
  touch({ x: clamp(from.x + stride * x, 0, width), y: clamp(from.y + stride * y, 0, height) });
}
