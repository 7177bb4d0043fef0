import { effect } from "@preact/signals";
import { ink, theme } from "../state/screen.ts";
import { settings } from "../state/store.ts";
import { title } from "./current.ts";
import { state } from "./remedy.ts";

/** Keeps `<html>` and the title in step with the page, for style sheets and for programs that watch it. */
export function reflectOnDocument(): void {
  const root = document.documentElement;
  effect(() => {
    root.dataset.state = state.value;
    root.dataset.scene = settings.value.scene;
    root.classList.toggle("embed", settings.value.embed);
    document.title = `${title.value} · Planted coloring`;
  });
  effect(() => {
    root.dataset.theme = root.style.colorScheme = theme.value;
    const { classes, ...named } = ink.value;
    for (const [name, color] of Object.entries(named)) root.style.setProperty(`--${name}`, color);
    for (const [index, color] of classes.entries()) root.style.setProperty(`--class-${index}`, color);
  });
}
