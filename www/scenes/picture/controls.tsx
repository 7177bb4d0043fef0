import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Dialog } from "../../shell/dialog.tsx";
import { ErrandStatus, errand } from "../../shell/errand.tsx";
import { LONGEST_WORDS } from "../../state/fields.ts";
import { playBetween } from "../../state/player.ts";
import { readSettings } from "../../state/settings.ts";
import { photo, update, updateFrom } from "../../state/store.ts";
import { count } from "../../support/format.ts";
import type { ControlsProps } from "../scene.ts";
import type { Hidden } from "./job.ts";
import { pictureOfPhoto } from "./own-picture.ts";
import { isRevealAsked, REVEALED, SCRATCHED } from "./uncovering.ts";
import { controls as say } from "./words.ts";

/** Of the host. A pixel keeps two thirds of its edges. */
const DEGREES = [30, 60, 90, 120, 150, 300, 900, 3000];

const isOpen = signal(false);
const typed = signal("");
const opening = errand();

function hideWords(words: string): void {
  updateFrom(readSettings(Object.entries({ words, photo: null })));
  isOpen.value = false;
}

function hidePhoto(file: File | undefined): void {
  if (!file) return;
  isOpen.value = true;
  opening.run(async () => {
    photo.value = await pictureOfPhoto(file);
    update({ photo: true, words: undefined });
    isOpen.value = false;
    return "";
  });
}

/** Here a dropped image is a photograph to hide. Any other file is still opened as a graph. */
function acceptPhotos(): () => void {
  const take = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file || !(isOpen.value || file.type.startsWith("image/"))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    hidePhoto(file);
  };
  addEventListener("drop", take, { capture: true });
  return () => removeEventListener("drop", take, { capture: true });
}

function HideYourOwn({ isOwn }: { isOwn: boolean }): JSX.Element {
  useEffect(acceptPhotos, []);
  return (
    <Dialog title={say.own} isOpen={isOpen}>
      <p>{say.ownIntro}</p>
      <label>
        {say.words}
        <input
          type="text"
          maxLength={LONGEST_WORDS}
          value={typed.value}
          onInput={(event) => {
            typed.value = event.currentTarget.value;
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // The focus returns to the dialog's button, which the same key would press.
            event.preventDefault();
            hideWords(typed.value);
          }}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" onClick={() => hideWords(typed.value)}>
          {say.hideWords}
        </button>
        {isOwn && (
          <button type="button" onClick={() => hideWords("")}>
            {say.peacock}
          </button>
        )}
      </div>
      <label class="drop-zone">
        {say.photo}
        <input
          type="file"
          accept="image/*"
          onChange={({ currentTarget }) => {
            hidePhoto(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
      </label>
      <ErrandStatus of={opening} />
    </Dialog>
  );
}

export function Controls({ settings }: ControlsProps<Hidden>): JSX.Element {
  const { pictureDegree, embed, words, photo } = settings;
  const neighbors = count((2 * pictureDegree) / 3);
  const toggle = (): void =>
    isRevealAsked.value ? playBetween(0, SCRATCHED) : playBetween(SCRATCHED, REVEALED);
  return (
    <>
      <button type="button" class="offer" onClick={toggle}>
        {isRevealAsked.value ? say.cover : say.reveal}
      </button>
      {!embed && <HideYourOwn isOwn={photo || words !== undefined} />}
      <label class="field slider">
        {say.neighbors}
        <input
          type="range"
          aria-valuetext={neighbors}
          min={0}
          max={DEGREES.length - 1}
          value={Math.max(
            0,
            DEGREES.findLastIndex((degree) => degree <= pictureDegree),
          )}
          onInput={(event) =>
            update({ pictureDegree: DEGREES[event.currentTarget.valueAsNumber] }, { gesture: true })
          }
        />
        <b aria-hidden="true">{neighbors}</b>
      </label>
    </>
  );
}
