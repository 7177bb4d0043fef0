/** Lets a clicker change a figure's settings: `<span class="fragment" data-cue="t=2">` sets `t` while it shows. */

const TYPE = "planted-coloring";

/** Each setting that a cue names, as the cues on show leave it. Before those, it is as in the frame's address. */
function settingsAt(cues: HTMLElement[], initial: URLSearchParams): Record<string, string | null> {
  const settings: Record<string, string | null> = {};
  for (const cue of cues) {
    for (const [name, value] of new URLSearchParams(cue.dataset.cue)) {
      if (cue.matches(".visible")) settings[name] = value;
      else settings[name] ??= initial.get(name);
    }
  }
  return settings;
}

function direct(frame: HTMLIFrameElement, cues: HTMLElement[]): void {
  const initial = new URLSearchParams(frame.dataset.src?.split("#")[1]);
  const follow = (): void =>
    frame.contentWindow?.postMessage({ type: TYPE, action: "set", settings: settingsAt(cues, initial) }, "*");
  const observer = new MutationObserver(follow);
  for (const cue of cues) observer.observe(cue, { attributeFilter: ["class"] });
  // A frame is loaded anew when the lecturer comes back to its slide.
  frame.addEventListener("load", follow);
}

/** Call it before reveal.js starts, which takes `data-src` off the frames that it loads. */
export function followCues(): void {
  for (const frame of document.querySelectorAll("iframe")) {
    const cues = [...(frame.closest("section")?.querySelectorAll<HTMLElement>("[data-cue]") ?? [])];
    if (cues.length > 0) direct(frame, cues);
  }
}
