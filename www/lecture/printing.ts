/** Gets the figures ready in reveal.js's print view. */
import { FINISHED } from "../model/fields.ts";
import { cuesOf, settingsAfter } from "./cues.ts";

/** Each figure keeps a core busy. */
const AT_ONCE = 2;

/** Gives a figure a page for each cue that is marked `data-printed`, or else for its last. The first has the notes. */
export function layOutHandout(): void {
  for (const frame of document.querySelectorAll("iframe")) {
    const [slide, address, cues] = [frame.closest("section"), frame.dataset.src ?? "", cuesOf(frame)];
    // reveal.js would load the current slide's figure early, and its report of being ready would go unheard.
    delete frame.dataset.src;
    const marked = cues.flatMap((cue, index) => (cue.matches("[data-printed]") ? [index + 1] : []));
    const pages = (marked.length > 0 ? marked : [cues.length]).flatMap((count, index) => {
      const { step, ...settings } = settingsAfter(address, cues, count);
      frame.dataset.address = `${address.split("#")[0]}#${new URLSearchParams({ ...settings, step: step || String(FINISHED) })}`;
      if (index > 0) slide?.querySelector(".notes")?.remove();
      return slide?.cloneNode(true) ?? [];
    });
    slide?.replaceWith(...pages);
  }
}

function finish(frame: HTMLIFrameElement): Promise<void> {
  frame.src = frame.dataset.address ?? "";
  return new Promise((resolve) => {
    addEventListener("message", ({ source, data }) => {
      if (source !== frame.contentWindow) return;
      const hasArrived = data.step >= Math.min(Math.floor(data.settings.step), data.lastStep);
      if (data.state === "error" || (data.state === "ready" && hasArrived)) resolve();
    });
  });
}

/** Loads every figure, says how far that is, and then sets `<html data-state="ready">`. */
export async function prepareForPrinting(): Promise<void> {
  const waiting = [...document.querySelectorAll("iframe")];
  const total = waiting.length;
  let done = 0;

  const notice = Object.assign(document.createElement("p"), { className: "print-notice", role: "status" });
  document.body.append(notice);
  async function work(): Promise<void> {
    for (let frame = waiting.shift(); frame; frame = waiting.shift()) {
      notice.textContent = `Wait before you print: ${done} of ${total} figures are computed.`;
      await finish(frame);
      done++;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  notice.textContent = "All figures are ready. Print from your browser’s menu.";
  document.documentElement.dataset.state = "ready";
}

/** Outside the print view the figures would be blank, so Ctrl+P leads there, and the browser's menu prints the way. */
export function offerPrintView(): void {
  const { href } = new URL("?print-pdf", location.href);
  const link = Object.assign(document.createElement("a"), { href, textContent: href });
  document.querySelector(".to-handout")?.append(link);
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    location.search = "print-pdf";
  });
}
