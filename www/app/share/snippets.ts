/** Links and snippets. A user's words are encoded in a link, and no part of a snippet. */
import { type Patch, pick } from "../../model/fields.ts";
import { hashOf, versioned } from "../../model/link.ts";
import { baked } from "../state/baked.ts";
import { lastStep, timeline } from "../state/player.ts";
import { fingerprint } from "./bake.ts";
import { withoutFiles } from "./belongings.ts";
import { directFigures } from "./deck-script.ts";

export type SlideTool = "html" | "quarto" | "slidev" | "jupyter";

export function linkTo(spelled: Patch): string {
  const linked = pick({ ...spelled, ...withoutFiles(spelled) });
  return `${location.href.split("#")[0]}#${hashOf(versioned(linked), baked.entries)}`;
}

/** Two slides get one name only if they are the same, so no saved file takes the place of another. */
export function slideFileName(slide: Patch): string {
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
export function snippet(tool: SlideTool, slide: Patch, byClicker: boolean): string {
  const [file, title] = [slideFileName(slide), `Planted coloring: ${slide.scene}`];
  if (tool === "slidev") return forSlidev(file, title);
  if (tool === "jupyter") return `from IPython.display import IFrame\nIFrame("${file}", "100%", 500)`;

  const frame = `<iframe src="${file}" title="${title}" width="960" height="500" style="border: 0; max-width: 100%" ${byClicker ? `data-clicker="${lastStep.value}"` : "data-autoplay"}></iframe>`;
  const hasStepOnDemand = timeline.value?.restsAt !== undefined;
  const html = byClicker || hasStepOnDemand ? `${frame}\n<script>(${directFigures})()</script>` : frame;
  return tool === "html" ? html : `\`\`\`{=html}\n${html}\n\`\`\``;
}
