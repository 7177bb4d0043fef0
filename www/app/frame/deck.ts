/** Manners for a frame on a slide. */
import { FINISHED } from "../../model/fields.ts";
import { seek } from "../../model/moves.ts";
import { isPlaying, time, transport } from "../state/player.ts";
import { isFramed, settings } from "../state/store.ts";
import { givenStep, perform, restart } from "./messages.ts";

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
  const isForControl =
    event.key.startsWith("Arrow") &&
    event.target instanceof Element &&
    event.target.matches(":is([type=range], [data-takes-arrows]):focus-visible");
  if (!method || isForControl || !settings.value.embed || event.altKey || event.ctrlKey || event.metaKey)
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

/** The addresses at which reveal.js and Slidev lay a deck out for printing or exporting. */
const PRINT_VIEW = /[?&](print(-pdf)?|view=print)(?![\w-])|\/(print|export)\/?([?#]|$)/;

function isInPrintView(): boolean {
  try {
    return PRINT_VIEW.test(parent.location.href);
  } catch {
    // A deck of another origin, or on file://, keeps its address to itself.
    return false;
  }
}

/** As in video players. `:hover` would not do, since a lecturer's mouse rests on the slide. */
const POINTER_RESTS_MS = 2500;

let pointerTimer: number | undefined;

/** A slide shows its controls while `<html>` has the class `pointed`. */
function notePointer(): void {
  const { classList } = document.documentElement;
  classList.toggle("pointed", settings.value.embed);
  clearTimeout(pointerTimer);
  pointerTimer = window.setTimeout(() => classList.remove("pointed"), POINTER_RESTS_MS);
}

const finish = (): void => perform(seek(givenStep || FINISHED));

function finishUntilPrinted(): void {
  const back = { patch: { step: settings.value.step }, from: time.value };
  addEventListener("afterprint", () => perform(back), { once: true });
  finish();
}

export function behaveInDeck(): void {
  addEventListener("pointermove", notePointer);
  addEventListener("pointerdown", notePointer);
  if (!isFramed) return;
  // Known early, it leaves time for the steps that are computed only on demand.
  if (isInPrintView()) finish();
  addEventListener("beforeprint", finishUntilPrinted);
  addEventListener("keydown", forwardKey, { capture: true });
  addEventListener("pointerup", returnFocus);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    if (data === "slide:start") restart();
    if (data === "slide:stop" && isPlaying.value) perform(transport.pause());
  });
}
