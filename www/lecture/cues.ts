/**
 * Lets a clicker direct a figure: `<span class="fragment" data-cue="t=2&step=3">` sets `t`, and plays to step 3.
 * What the figure shows depends only on which cues are visible, and so not on the way by which one came to them.
 */

const TYPE = "planted-coloring";

export function cuesOf(frame: HTMLIFrameElement): HTMLElement[] {
  return [...(frame.closest("section")?.querySelectorAll<HTMLElement>("[data-cue]") ?? [])];
}

/** The settings of `address` after its first `count` cues. One that only a later cue names is empty: the default. */
export function settingsAfter(address: string, cues: HTMLElement[], count: number): Record<string, string> {
  const entriesOf = (cue: HTMLElement) => [...new URLSearchParams(cue.dataset.cue)];
  return Object.fromEntries([
    ...cues.flatMap(entriesOf).map(([name]) => [name, ""]),
    ...new URLSearchParams(address.split("#")[1]),
    ...cues.slice(0, count).flatMap(entriesOf),
  ]);
}

function direct(frame: HTMLIFrameElement, cues: HTMLElement[]): void {
  const address = frame.dataset.src ?? "";
  const cued = new Set(cues.flatMap((cue) => [...new URLSearchParams(cue.dataset.cue).keys()]));
  const send = (message: object): void => frame.contentWindow?.postMessage({ type: TYPE, ...message }, "*");

  function follow(): void {
    const count = cues.filter((cue) => cue.matches(".visible")).length;
    const { step, ...settings } = settingsAfter(address, cues, count);
    // What no cue names is left as the lecturer's mouse set it.
    send({
      action: "set",
      settings: Object.fromEntries(Object.entries(settings).filter(([name]) => cued.has(name))),
    });
    const from = settingsAfter(address, cues, Math.max(0, count - 1)).step || 0;
    if (cued.has("step")) send({ action: "seek", step: step || 0, from });
  }
  const observer = new MutationObserver(follow);
  for (const cue of cues) observer.observe(cue, { attributeFilter: ["class"] });
  // A frame is loaded anew when the lecturer comes back to its slide.
  frame.addEventListener("load", follow);
}

/** Call it before reveal.js starts, which takes `data-src` off the frames that it loads. */
export function followCues(): void {
  for (const frame of document.querySelectorAll("iframe")) {
    const cues = cuesOf(frame);
    if (cues.length > 0) direct(frame, cues);
  }
}
