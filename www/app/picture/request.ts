/** From the settings to the picture that the engine is asked to hide. */
import { computed } from "@preact/signals";
import type { GraphFile } from "../../engine/protocol.ts";
import type { Settings } from "../../model/settings.ts";
import type { PictureQuestion } from "../../scenes/picture/job.ts";
import { picture } from "../../scenes/picture/scene.ts";
import { digestOf } from "../../support/hash.ts";
import { areFontsLoaded } from "../state/fonts.ts";
import { photo, settings } from "../state/store.ts";
import { pictureOfWords } from "./own-picture.ts";

/** It goes by the screen's shorter side, so that turning a phone or resizing a window keeps what was scratched. */
const OWN_SIZE = Math.min(screen.width, screen.height) < 500 ? "small" : "large";

const words = computed(() => settings.value.words);
const shownPhoto = computed(() => (settings.value.photo ? photo.value : undefined));

/** Words are drawn in the page's own font, so that a link gives the same picture as far as may be. */
export const ownPicture = computed((): GraphFile | undefined => {
  const bytes = shownPhoto.value ?? (words.value && areFontsLoaded.value && pictureOfWords(words.value));
  return bytes ? { id: digestOf(bytes), name: "picture", bytes } : undefined;
});

export function question(shown: Settings): PictureQuestion {
  const pictureSize = shown.pictureSize === "auto" ? OWN_SIZE : shown.pictureSize;
  const asked = picture.ask({ ...shown, pictureSize }) as PictureQuestion;
  return ownPicture.value ? { ...asked, graph: { fileId: ownPicture.value.id } } : asked;
}
