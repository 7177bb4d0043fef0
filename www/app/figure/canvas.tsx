import { type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useCallback, useLayoutEffect, useRef } from "preact/hooks";
import { type Chart, drawCharts, type Hit, type Pointer } from "../../draw/charts.ts";
import { inset, type Point } from "../../draw/layout.ts";
import { clamp } from "../../draw/motion.ts";
import { nudge, touch } from "../picture/uncovering.ts";
import { time } from "../state/player.ts";
import { ink } from "../state/screen.ts";
import { go, isFramed, settings } from "../state/store.ts";
import { canvasPen } from "../view/canvas-pen.ts";
import { pointed } from "../view/current.ts";

/** In drawing units, which follow the size of the page's text. */
interface Surface {
  width: number;
  height: number;
  density: number;
}

/** A frame cannot tell how far its slide is scaled up, so it draws enough pixels for a wide projector. */
const PROJECTOR_WIDTH = 1920;

function surfaceOf(canvas: HTMLCanvasElement): Surface {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const room = Math.min(canvas.clientWidth / (50 * rem), canvas.clientHeight / (30 * rem));
  // On a slide the smallest text of a chart, 12 units, is as large as the smallest around it.
  const zoom = settings.peek().embed ? rem / 13.7 : (rem / 16) * clamp(room, 1, 1.2);
  const forSlide = isFramed ? Math.min(3, PROJECTOR_WIDTH / innerWidth) : 1;
  return {
    width: canvas.clientWidth / zoom,
    height: canvas.clientHeight / zoom,
    density: zoom * Math.max(devicePixelRatio, forSlide),
  };
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function perform({ patch, from, scratches, isDrag, isBrush }: Hit): void {
  if (patch) go({ patch, from }, { isGesture: isDrag || isBrush });
  if (scratches) touch(scratches);
}

interface Props {
  /** Without any, the last picture stays. */
  charts: ReadonlySignal<Chart[] | undefined>;
  label: string;
}

/** The canvas, redrawn whenever the results, the time, the theme or its size change. */
export function Canvas({ charts, label }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  /** What lies at a point of the picture on show, which is given in shares of its sides. */
  const pointer = useRef<Pointer | undefined>(undefined);
  const hover = useSignal<{ hit: Hit; left: string; top: string } | undefined>(undefined);

  const paint = useCallback((): void => {
    pointer.current = undefined;
    if (!charts.value || !canvas.current) return;
    const { width, height, density } = surfaceOf(canvas.current);
    const pen = canvasPen(canvas.current, ink.value, { width, height }, density);
    if (width <= 120 || height <= 80) return;
    const hitAt = drawCharts(pen, inset({ x: 0, y: 0, width, height }, 2), charts.value, time.value);
    pointer.current = ({ x, y }) => hitAt({ x: x * width, y: y * height });
  }, [charts]);
  useSignalEffect(paint);

  // The effect waits for the next frame. Until then a new size would stretch the picture, and a print would miss it.
  useLayoutEffect(() => {
    const sizes = new ResizeObserver(paint);
    if (canvas.current) sizes.observe(canvas.current);
    addEventListener("beforeprint", paint);
    return () => {
      sizes.disconnect();
      removeEventListener("beforeprint", paint);
    };
  }, [paint]);

  const follow = (event: PointerEvent): Hit | undefined => {
    // Shares of the canvas as it appears, which hold under any CSS scaling.
    const { left = 0, top = 0, width = 1, height = 1 } = canvas.current?.getBoundingClientRect() ?? {};
    const [across, down] = [(event.clientX - left) / width, (event.clientY - top) / height];
    const hit = pointer.current?.({ x: across, y: down });
    if (String(hit?.pointed) !== String(pointed.value)) pointed.value = hit?.pointed;
    hover.value = hit && { hit, left: `${100 * across}%`, top: `${100 * down}%` };
    return hit;
  };
  const leave = (): void => {
    hover.value = pointed.value = undefined;
  };
  const { hit, ...place } = hover.value ?? {};
  const isScratchable = settings.value.scene === "picture";
  const move = (event: PointerEvent): void => {
    const moved = follow(event);
    if (moved && (moved.scratches || ((moved.isDrag || moved.isBrush) && event.buttons === 1)))
      perform(moved);
  };

  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label={label}
        style={{ cursor: !hit ? "auto" : hit.scratches ? "crosshair" : hit.isDrag ? "ew-resize" : "pointer" }}
        tabIndex={isScratchable ? 0 : undefined}
        data-takes-arrows={isScratchable ? "" : undefined}
        onKeyDown={(event) => {
          const direction = ARROWS[event.key];
          if (!isScratchable || !direction) return;
          event.preventDefault();
          nudge(direction);
        }}
        onPointerDown={move}
        onTouchStart={(event) => hover.value?.hit.isBrush && event.preventDefault()}
        onPointerMove={move}
        onPointerUp={(event) => {
          const chosen = event.button === 0 ? follow(event) : undefined;
          if (chosen) perform(chosen);
          leave();
        }}
        onPointerLeave={leave}
      />
      {hit?.label && (
        <span class="tip" style={place}>
          {hit.label}
        </span>
      )}
    </>
  );
}
