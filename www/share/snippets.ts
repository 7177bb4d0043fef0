/** Links and snippets. A user's words are percent-encoded in both. */
import { baked } from "../state/baked.ts";
import { isPlaying, lastStep, time } from "../state/player.ts";
import { resolve, type Settings, writeHash } from "../state/settings.ts";
import { settings } from "../state/store.ts";

export type SlideTool = "html" | "quarto" | "slidev";

/** The current settings, with the time of a picture that was stopped midway. */
export function momentSettings(): Settings {
  const isMidway = !isPlaying.value && time.value < lastStep.value;
  return resolve(settings.value, { step: isMidway ? Number(time.value.toFixed(2)) : undefined });
}

export function currentLink(): string {
  return `${location.href.split("#")[0]}#${writeHash(momentSettings(), baked.patch)}`;
}

export function slideFileName({ scene }: Settings): string {
  return `planted-coloring-${scene}.html`;
}

/** The settings are baked into the file too, for tools that drop what follows the `#`. */
export function snippet(tool: SlideTool, slide: Settings): string {
  const address = `${slideFileName(slide)}#${writeHash(slide)}`;
  if (tool === "slidev") return `---\nlayout: iframe\nurl: "/${address}"\n---`;
  const frame = `<iframe src="${address.replaceAll("&", "&amp;")}" title="Planted coloring: ${slide.scene}" width="960" height="500" style="border: 0; max-width: 100%"></iframe>`;
  return tool === "html" ? frame : `\`\`\`{=html}\n${frame}\n\`\`\``;
}
