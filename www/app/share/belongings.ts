/** The visitor's own graph, photograph and words, and which of them a link or a saved page holds. */
import { cleared, type Patch } from "../../model/fields.ts";
import { fileKeys } from "../../model/uses.ts";
import { baked } from "../state/baked.ts";
import { lastFile, photo } from "../state/store.ts";

/** What a link must do without, since it cannot carry a file. A saved page has its own at hand. */
export function withoutFiles({ graph, digest }: Patch): Patch {
  return {
    ...(graph === "file" && digest !== baked.file?.id && cleared([...fileKeys, "u", "v"])),
    ...(photo.value !== baked.photo && { photo: undefined }),
  };
}

/** One sentence or two for each thing that the visitor has brought. */
export function disclosures(spelled: Patch): string[] {
  const linked = withoutFiles(spelled);
  const whereItGoes = (thing: string, what: string, isOnShow: boolean, substitute: string | false): string =>
    isOnShow
      ? `A saved page or slide holds ${what}.${substitute ? ` A link cannot carry it, and shows ${substitute}.` : ""}`
      : `Your ${thing} is not in this scene, so the link and the files leave it out.`;
  const graph = "your graph’s vertices, their names and its edges, and nothing else of your file";
  return [
    lastFile.value &&
      whereItGoes("graph", graph, spelled.graph === "file", "graph" in linked && "a generated graph"),
    photo.value &&
      whereItGoes(
        "photograph",
        "your photograph",
        spelled.photo === true,
        "photo" in linked && "the peacock",
      ),
    spelled.words &&
      "Your words travel in the link and the files. They are not spelled out, but are no secret.",
  ].filter((sentence) => typeof sentence === "string");
}
