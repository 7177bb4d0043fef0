import type { Point } from "./layout.ts";

export function clamp(value: number, least = 0, most = 1): number {
  return Math.max(least, Math.min(most, value));
}

/** From 0 to 1 as `time` passes from `start`, with a soft start and stop. */
export function phase(time: number, start: number, duration = 1): number {
  const share = clamp((time - start) / duration);
  return share * share * (3 - 2 * share);
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

/** The step that `time` is at, or well on its way to. */
export function stepAt(time: number): number {
  return Math.max(0, Math.ceil(time - 0.05));
}
