/**
 * Runs in a reveal.js deck, and not in the page. Snippets carry its source, so it may use nothing outside itself,
 * and a deck may run it many times.
 *
 * It gives an `<iframe data-clicker="6">` six empty fragments, before reveal.js starts. Whatever moves through
 * fragments then moves the figure: a clicker, the scroll view, the speaker's window. In the print view it sends a
 * figure to its end instead, unless that was saved at a later step than its first.
 */
export function directFigures(): void {
  const [type, finished] = ["planted-coloring", 100];
  const send = (frame: HTMLIFrameElement, message: object): void =>
    frame.contentWindow?.postMessage({ type, ...message }, "*");

  // The print view would give each fragment a page.
  const isPrintView = /print-pdf|view=print/.test(location.search);
  for (const frame of document.querySelectorAll(".reveal iframe[data-clicker]:not(:has(+ [data-steps]))")) {
    const steps = document.createElement("span");
    steps.dataset.steps = "";
    for (let step = 0; !isPrintView && step < Number(frame.getAttribute("data-clicker")); step++) {
      const fragment = steps.appendChild(document.createElement("span"));
      fragment.className = "fragment";
      // Numbered fragments come before the lecturer's own, but one that holds the figure must show it first.
      if (!frame.closest(".fragment")) fragment.dataset.fragmentIndex = String(step);
    }
    frame.after(steps);
  }

  // Frames are looked up each time, since leaving the scroll view replaces them.
  function follow(isAstray: (frame: HTMLIFrameElement) => boolean): void {
    for (const steps of document.querySelectorAll<HTMLElement>("iframe + [data-steps]:has(.fragment)")) {
      const frame = steps.previousElementSibling as HTMLIFrameElement;
      const clicks = steps.querySelectorAll(".visible").length;
      if (steps.dataset.steps === String(clicks) && !isAstray(frame)) continue;
      steps.dataset.steps = String(clicks);
      // The mouse may have given the figure more steps than it was saved with.
      const step = clicks === steps.children.length ? finished : clicks;
      send(frame, { action: "seek", step, from: Math.max(0, clicks - 1) });
    }
  }
  new MutationObserver(() => follow(() => false)).observe(document, {
    subtree: true,
    attributeFilter: ["class"],
  });
  document.addEventListener("load", ({ target }) => follow((frame) => frame === target), true);

  addEventListener("message", ({ source, data }) => {
    const frame = [...document.querySelectorAll("iframe")].find((one) => one.contentWindow === source);
    if (!frame || data?.type !== type) return;
    const { step } = data.settings;
    if (frame.closest(".print-pdf")) {
      if (!step) send(frame, { action: "set", settings: { step: finished } });
    } else if (step === undefined) {
      // Without a step, as on a new graph, a file that was saved with Autoplay would play by itself.
      follow((one) => one === frame);
    }
  });
}
