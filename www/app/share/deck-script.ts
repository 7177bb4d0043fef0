/**
 * Runs in a reveal.js deck, and not in the page. Snippets carry its source, so it may use nothing outside itself,
 * and a deck may run it many times.
 *
 * It gives each `<iframe data-clicker>` an empty fragment for every step of its figure. Whatever moves through
 * fragments then moves the figure: a clicker, a swipe, the speaker's window. In the print view it sends a figure to
 * its end instead, unless that was saved at a later step than its first.
 */
export function directFigures(): void {
  const type = "planted-coloring";
  addEventListener("message", ({ source, data }) => {
    const frame = [...document.querySelectorAll("iframe")].find((one) => one.contentWindow === source);
    if (!frame || data?.type !== type) return;
    const send = (message: object): void => frame.contentWindow?.postMessage({ type, ...message }, "*");

    if (frame.closest(".print-pdf")) {
      if (!data.settings.step) send({ action: "set", settings: { step: 100 } });
      return;
    }
    if (!frame.matches(".reveal [data-clicker]")) return;

    const found = frame.nextElementSibling;
    const steps = found?.matches("[data-steps]") ? found : document.createElement("span");
    const follow = (): void => send({ action: "seek", step: steps.querySelectorAll(".visible").length });
    if (steps !== found) {
      frame.after(steps);
      new MutationObserver(follow).observe(steps, { subtree: true, attributeFilter: ["class"] });
    }

    // A figure has no steps while it loads, or starts on another graph. Its fragments keep its place meanwhile.
    const isNew = steps.getAttribute("data-steps") !== String(data.lastStep);
    steps.setAttribute("data-steps", data.lastStep);
    if (!isNew || data.lastStep === 0) return;
    const className = frame.closest(".past") ? "fragment visible" : "fragment";
    while (steps.children.length > data.lastStep) steps.lastChild?.remove();
    while (steps.children.length < data.lastStep) {
      steps.append(Object.assign(document.createElement("span"), { className }));
    }
    follow();
  });
}
