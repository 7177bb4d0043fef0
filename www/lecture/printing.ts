/** Gets the figures ready in reveal.js's print view, which loads no frame by itself. */

/** Each figure keeps a core busy. */
const AT_ONCE = 2;

/** `directFigures` sends the figure to its end. `data-in-print` holds any settings that suit paper better. */
function finish(frame: HTMLIFrameElement): Promise<void> {
  frame.src = [frame.dataset.src, frame.dataset.inPrint].filter(Boolean).join("&");
  return new Promise((resolve) => {
    addEventListener("message", ({ source, data }) => {
      if (source !== frame.contentWindow) return;
      if (data.state === "error" || (data.state === "ready" && data.step === data.lastStep)) resolve();
    });
  });
}

/** Loads every figure, says how far that is, and then sets `<html data-state="ready">`. */
export async function prepareForPrinting(): Promise<void> {
  const waiting = [...document.querySelectorAll<HTMLIFrameElement>("iframe[data-src]")];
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

/** Outside the print view the figures would be blank, so Ctrl+P leads there. */
export function offerPrintView(): void {
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    location.search = "print-pdf";
  });
}
