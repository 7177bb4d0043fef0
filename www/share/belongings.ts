/** The visitor's own graph, photograph and words, and which of them a link or a saved page holds. */
import { baked } from "../state/baked.ts";
import { onShow, type Patch, type Settings } from "../state/settings.ts";
import { graphFile, photo } from "../state/store.ts";

/** What a link must do without, since it cannot carry a file. A saved page has its own at hand. */
export function withoutFiles(settings: Settings): Patch {
  const isGraphMissing = settings.graph === "file" && graphFile.value?.bytes !== baked.graph?.bytes;
  return {
    ...(isGraphMissing && { graph: "generated", asHost: false, u: undefined, v: undefined }),
    ...(photo.value !== baked.photo && { photo: false }),
  };
}

function whereItGoes(thing: string, isOnShow: boolean, substitute: string | false): string {
  if (!isOnShow) return `Your ${thing} is not in this scene, so the link and the files leave it out.`;
  const link = substitute ? ` A link cannot carry it, and shows ${substitute}.` : "";
  return `Your ${thing} is included in a saved page or slide.${link}`;
}

/** One sentence for each thing that the visitor has brought. */
export function disclosures(settings: Settings): string[] {
  const [shown, linked] = [onShow(settings), withoutFiles(settings)];
  return [
    graphFile.value && whereItGoes("graph", shown.graph === "file", "graph" in linked && "a generated one"),
    photo.value && whereItGoes("photograph", shown.photo, "photo" in linked && "the peacock"),
    shown.words &&
      "Your words travel in the link and the files. They are not spelled out, but are no secret.",
  ].filter((sentence) => typeof sentence === "string");
}
