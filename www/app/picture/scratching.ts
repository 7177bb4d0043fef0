/** One covered picture, and the brush on it. It keeps one batch of queries at the engine at a time. */

import { signal } from "@preact/signals";
import type { Point } from "../../draw/layout.ts";
import { between, clamp } from "../../draw/motion.ts";
import { BRUSH_RADIUS } from "../../scenes/picture/drawing.ts";
import type { Tally } from "../../scenes/picture/job.ts";
import type { QueryTrace } from "../../scenes/picture/query-trace.ts";
import { Sheet } from "../../scenes/picture/sheet.ts";
import type { Size } from "../../scenes/picture/tones.ts";
import { engine } from "../state/client.ts";
import { problems, settings } from "../state/store.ts";
import { Backlog } from "./backlog.ts";
import { ownPicture, question } from "./request.ts";

/** A batch should come back within about a frame, so that a new stroke waits no longer. */
const BATCH_MS = 14;
const LONGEST_BATCH_MS = 100;
const SMALLEST_BATCH = 48;
/** The edges on show change no more often, so that they do not flicker. */
const TRACE_MS = 200;

export class Scratching {
  readonly sheet: Sheet;
  readonly tally = signal<Tally>({ known: 0, wrong: 0, probes: 0 });
  readonly isWaiting = signal(false);
  /** In pixels of the picture. */
  readonly brush = signal<Point | undefined>(undefined);
  /** Of a pixel under the brush. */
  readonly query = signal<QueryTrace | undefined>(undefined);
  readonly #size: Size;
  readonly #radius: number;
  readonly #backlog: Backlog;
  #batchSize = SMALLEST_BATCH;
  #cancel: (() => void) | undefined;
  #traced = { pixel: -1, at: 0 };

  constructor(size: Size) {
    this.sheet = new Sheet(size);
    this.#size = size;
    this.#radius = BRUSH_RADIUS * size.height;
    this.#backlog = new Backlog(size);
  }

  /** Moves the brush to `to`. One that `isLifted` leaves no trail on the way. */
  stroke(to: Point, isLifted = false): void {
    const from = (!isLifted && this.brush.peek()) || to;
    const dabs = 1 + Math.floor((3 * Math.hypot(to.x - from.x, to.y - from.y)) / this.#radius);
    for (let dab = 1; dab <= dabs; dab++) this.#backlog.touch(between(from, to, dab / dabs), this.#radius);
    // The first trace replays the build, which must not hold up the first pixels.
    if (!this.brush.peek()) this.#traced.at = performance.now();
    this.brush.value = to;
    if (!this.#cancel) this.#askOn();
  }

  stop(): void {
    this.#cancel?.();
    this.#rest();
  }

  #rest(): void {
    this.#cancel = undefined;
    this.isWaiting.value = false;
  }

  #pixelUnderBrush(): number {
    const [{ width, height }, { x = 0, y = 0 } = {}] = [this.#size, this.brush.peek()];
    return Math.floor(clamp(y, 0, height - 1)) * width + Math.floor(clamp(x, 0, width - 1));
  }

  #askOn(): void {
    const { pixels, blocks } = this.#backlog.take(this.#batchSize);
    const [pixel, sent] = [this.#pixelUnderBrush(), performance.now()];
    const hasMoved = pixel !== this.#traced.pixel;
    const traced = hasMoved && sent - this.#traced.at >= TRACE_MS ? pixel : undefined;
    if (pixels.length === 0 && !hasMoved) {
      this.#rest();
      return;
    }
    this.isWaiting.value = true;
    if (traced !== undefined) this.#traced = { pixel, at: sent };
    else if (pixels.length === 0) {
      const frame = setTimeout(() => this.#askOn(), BATCH_MS);
      this.#cancel = () => clearTimeout(frame);
      return;
    }
    const request = { job: "scratch" as const, ...question(settings.peek()), pixels, traced };
    this.#cancel = engine.run(request, ownPicture.peek(), {
      done: ({ colors, wrong, probes, query, milliseconds }) => {
        if (query) this.query.value = query;
        // Where drawing is slow, a batch grows until the engine is at work for half of each round trip.
        const allowed = Math.max(
          BATCH_MS,
          Math.min(performance.now() - sent - milliseconds, LONGEST_BATCH_MS),
        );
        const fitting = (pixels.length * allowed) / Math.max(1, milliseconds);
        if (pixels.length > 0) this.#batchSize = Math.max(SMALLEST_BATCH, (this.#batchSize + fitting) / 2);
        for (const [index, pixel] of pixels.entries())
          this.sheet.paint(pixel, colors[index] ?? 0, blocks[index]);
        const before = this.tally.peek();
        this.tally.value = {
          known: before.known + pixels.length,
          wrong: before.wrong + wrong,
          probes: before.probes + probes,
        };
        this.#askOn();
      },
      failed: ({ message }) => {
        problems.value = [message];
        this.#rest();
      },
    });
  }
}
