/** Links and snippets. A user's words are encoded in a link, and no part of a snippet. */
import { baked } from "../state/baked.ts";
import { isAutoplay, isPlaying, lastStep, time, timeline } from "../state/player.ts";
import { resolve, type Settings, writeSceneHash } from "../state/settings.ts";
import { settings } from "../state/store.ts";
import { fingerprint } from "./bake.ts";
import { withoutFiles } from "./belongings.ts";
import { directFigures } from "./deck-script.ts";

export type SlideTool = "html" | "quarto" | "slidev";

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

/**
 * The settings are baked into the file, and its address has no `#`: Quarto would not copy such a file. Slidev's
 * address is relative, so that it holds under any base.
 */
export function snippet(tool: SlideTool, slide: Settings, byClicker: boolean): string {
  const file = slideFileName(slide);
  if (tool === "slidev") return `---\nlayout: iframe\nurl: ./${file}\n---`;

  // With data-autoplay, reveal.js says when the slide comes up.
  const frame = `<iframe src="${file}" title="Planted coloring: ${slide.scene}" width="960" height="500" style="border: 0; max-width: 100%" ${byClicker ? "data-clicker" : "data-autoplay"}></iframe>`;
  const hasStepOnDemand = timeline.value?.restsAt !== undefined;
  const html = byClicker || hasStepOnDemand ? `${frame}\n<script>(${directFigures})()</script>` : frame;
  return tool === "html" ? html : `\`\`\`{=html}\n${html}\n\`\`\``;
}
