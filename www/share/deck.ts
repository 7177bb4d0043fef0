/** Manners for a frame on a slide. */
import { restart } from "../shell/playback.ts";
import { pause } from "../state/player.ts";
import { isFramed, settings } from "../state/store.ts";

/** The keys of a clicker, and what reveal.js does for each. */
const METHODS = new Map([
  ["PageDown", "next"],
  ["PageUp", "prev"],
  ["ArrowRight", "right"],
  ["ArrowLeft", "left"],
  ["ArrowDown", "down"],
  ["ArrowUp", "up"],
]);

function forwardKey(event: KeyboardEvent): void {
  const method = METHODS.get(event.key);
  const isForSlider =
    event.key.startsWith("Arrow") &&
    event.target instanceof Element &&
    event.target.matches("[type=range]:focus-visible");
  if (!method || isForSlider || !settings.value.embed || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  event.stopPropagation();
  parent.postMessage(JSON.stringify({ method, args: [] }), "*");
}

/** Only reveal.js takes forwarded keys, but every deck takes its own. */
function returnFocus(): void {
  if (!settings.value.embed) return;
  setTimeout(() => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    parent.focus();
  });
}

export function behaveInDeck(): void {
  if (!isFramed) return;
  addEventListener("keydown", forwardKey, { capture: true });
  addEventListener("pointerup", returnFocus);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    if (data === "slide:start") restart();
    if (data === "slide:stop") pause();
  });
}
