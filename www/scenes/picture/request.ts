/** From the settings to the picture that the engine is asked to hide. */
import { computed } from "@preact/signals";
import type { GraphFile } from "../../engine/protocol.ts";
import { areFontsLoaded } from "../../shell/styles/fonts.ts";
import type { Settings } from "../../state/settings.ts";
import { photo, settings } from "../../state/store.ts";
import type { PictureQuestion } from "./job.ts";
import { pictureOfWords } from "./own-picture.ts";
import { SIZES } from "./tones.ts";

/** It goes by the screen's shorter side, so that turning a phone or resizing a window keeps what was scratched. */
const OWN_SIZE = Math.min(screen.width, screen.height) < 500 ? "small" : "large";

/** The user's graph files count upward from 0. */
let lastId = 0;

const words = computed(() => settings.value.words);
const shownPhoto = computed(() => (settings.value.photo ? photo.value : undefined));

/** Words are drawn in the page's own font, so that a link gives the same picture as far as may be. */
const ownPicture = computed((): GraphFile | undefined => {
  const bytes = shownPhoto.value ?? (words.value && areFontsLoaded.value && pictureOfWords(words.value));
  return bytes ? { id: --lastId, name: "picture", bytes } : undefined;
});

export const attachment = (): GraphFile | undefined => ownPicture.value;

export function question({ seed, pictureDegree, pictureSize }: Settings): PictureQuestion {
  const size = SIZES[pictureSize === "auto" ? OWN_SIZE : pictureSize];
  const file = attachment();
  return {
    size,
    degree: pictureDegree,
    graph: file ? { fileId: file.id } : { n: size.width * size.height, d: pictureDegree, k: 3 },
    oracle: { k: 3, seed },
  };
}
