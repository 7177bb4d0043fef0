import type { Patch } from "../state/settings.ts";
import { update } from "../state/store.ts";

/** Changes the settings and brings the figure into view, which on a phone is far from the button. */
export function show(patch: Patch): void {
  update(patch);
  const figure = document.querySelector(".figure");
  if (figure && figure.getBoundingClientRect().top < 0) figure.scrollIntoView();
}
