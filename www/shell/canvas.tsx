import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { canvasPen } from "../draw/canvas-pen.ts";
import { inks } from "../draw/ink.ts";
import { inset } from "../draw/layout.ts";
import { clamp } from "../draw/motion.ts";
import type { Hit, Pointer } from "../scenes/scene.ts";
import { isOnScreen, time } from "../state/player.ts";
import { isFramed, update } from "../state/store.ts";
import { theme } from "../state/theme.ts";
import { presentation } from "./current.ts";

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
  const zoom = (rem / 16) * clamp(room, 1, 1.2);
  const forSlide = isFramed ? Math.min(3, PROJECTOR_WIDTH / innerWidth) : 1;
  return {
    width: canvas.clientWidth / zoom,
    height: canvas.clientHeight / zoom,
    density: zoom * Math.max(devicePixelRatio, forSlide),
  };
}

/** The canvas, redrawn whenever the results, the time, the theme or its size change. */
export function Picture(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const surface = useSignal<Surface | undefined>(undefined);
  const pointer = useRef<Pointer | undefined>(undefined);
  const hover = useSignal<{ hit: Hit; left: string; top: string } | undefined>(undefined);

  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const resize = (): void => {
      surface.value = surfaceOf(element);
    };
    const sizes = new ResizeObserver(resize);
    const sights = new IntersectionObserver((entries) => {
      isOnScreen.value = entries.at(-1)?.isIntersecting ?? true;
    });
    for (const observer of [sizes, sights]) observer.observe(element);
    return () => {
      for (const observer of [sizes, sights]) observer.disconnect();
    };
  }, [surface]);

  useSignalEffect(() => {
    const size = surface.value;
    if (!canvas.current || !size) return;
    const pen = canvasPen(canvas.current, inks[theme.value], size, size.density);
    const isRoomy = size.width > 120 && size.height > 80;
    pointer.current = isRoomy
      ? presentation.value?.draw(pen, inset({ x: 0, y: 0, ...size }, 2), time.value)
      : undefined;
  });

  const follow = (event: PointerEvent): Hit | undefined => {
    // Shares of the canvas as it appears, which hold under any CSS scaling.
    const { left = 0, top = 0, width = 1, height = 1 } = canvas.current?.getBoundingClientRect() ?? {};
    const [across, down] = [(event.clientX - left) / width, (event.clientY - top) / height];
    const hit =
      surface.value && pointer.current?.({ x: across * surface.value.width, y: down * surface.value.height });
    hover.value = hit && { hit, left: `${100 * across}%`, top: `${100 * down}%` };
    return hit;
  };
  const leave = (): void => {
    hover.value = undefined;
  };
  const { hit, ...place } = hover.value ?? {};

  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label={presentation.value?.description ?? "No picture yet"}
        style={{ cursor: hit?.isDrag ? "ew-resize" : hit ? "pointer" : "auto" }}
        onPointerMove={(event) => {
          const moved = follow(event);
          if (moved?.isDrag && event.buttons === 1) update(moved.patch, { gesture: true });
        }}
        onPointerUp={(event) => {
          const chosen = event.button === 0 ? follow(event) : undefined;
          if (chosen) update(chosen.patch, { gesture: chosen.isDrag ?? false });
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
