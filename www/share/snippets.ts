/** Links and snippets. A user's words are encoded in a link, and no part of a snippet. */
import { baked } from "../state/baked.ts";
import { isAutoplay, isPlaying, lastStep, time, timeline } from "../state/player.ts";
import { resolve, type Settings, writeSceneHash } from "../state/settings.ts";
import { settings } from "../state/store.ts";
import { fingerprint } from "./bake.ts";
import { withoutFiles } from "./belongings.ts";
import { directFigures } from "./deck-script.ts";

export type SlideTool = "html" | "quarto" | "slidev" | "jupyter";

/** The current settings, with the time of a picture that the user stopped midway. */
export function momentSettings(): Settings {
  const isMidway = !isPlaying.value && !isAutoplay.value && time.value < lastStep.value;
  return resolve(settings.value, { step: isMidway ? Number(time.value.toFixed(2)) : undefined });
}

export function currentLink(): string {
  const linked = resolve(momentSettings(), withoutFiles(settings.value));
  return `${location.href.split("#")[0]}#${writeSceneHash(linked, baked.patch)}`;
}

/** Two slides get one name only if they are the same, so no saved file takes the place of another. */
export function slideFileName(slide: Settings): string {
  return `planted-coloring-${slide.scene}-${fingerprint(slide)}.html`;
}

/** In Slidev a relative address fails under /presenter/ and /export/, and an absolute one under `--base`. */
function forSlidev(file: string, title: string): string {
  return `---
layout: none
---

<script setup>const base = import.meta.env.BASE_URL</script>
<iframe :src="base + '${file}'" title="${title}" style="position: absolute; width: 100%; height: 100%"></iframe>`;
}

/** The settings are baked into the file, and its address has no `#`: Quarto would not copy such a file. */
export function snippet(tool: SlideTool, slide: Settings, byClicker: boolean): string {
  const [file, title] = [slideFileName(slide), `Planted coloring: ${slide.scene}`];
  if (tool === "slidev") return forSlidev(file, title);
  if (tool === "jupyter") return `from IPython.display import IFrame\nIFrame("${file}", "100%", 500)`;

  const frame = `<iframe src="${file}" title="${title}" width="960" height="500" style="border: 0; max-width: 100%" ${byClicker ? "data-clicker" : "data-autoplay"}></iframe>`;
  const hasStepOnDemand = timeline.value?.restsAt !== undefined;
  const html = byClicker || hasStepOnDemand ? `${frame}\n<script>(${directFigures})()</script>` : frame;
  return tool === "html" ? html : `\`\`\`{=html}\n${html}\n\`\`\``;
}
