import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { StopSlider } from "../../shell/controls/slider.tsx";
import { Dialog } from "../../shell/dialog.tsx";
import { DialogWorkStatus, dialogWork } from "../../shell/dialog-work.tsx";
import { LONGEST_WORDS } from "../../state/fields.ts";
import { playBetween } from "../../state/player.ts";
import { readSettings } from "../../state/settings.ts";
import { photo, update, updateFrom } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import type { Hidden } from "./job.ts";
import { pictureOfPhoto } from "./own-picture.ts";
import { isRevealAsked, REVEALED, SCRATCHED } from "./uncovering.ts";
import { controls as say } from "./words.ts";

/** A pixel keeps two thirds of its edges in the host. */
const neighborsAt = (degree: number): number => (2 * degree) / 3;
const STOPS = [30, 60, 90, 120, 150, 300, 900, 3000].map((pictureDegree) => ({
  value: neighborsAt(pictureDegree),
  patch: { pictureDegree },
}));

const isOpen = signal(false);
const typed = signal("");
const opening = dialogWork();

function hide(words: string | null): void {
  updateFrom(readSettings(Object.entries({ words, photo: null })));
  isOpen.value = false;
}

function hideWords(): void {
  opening.run(() => {
    if (!/[^\s\p{C}\p{Default_Ignorable_Code_Point}]/u.test(typed.value)) throw new Error(say.blank);
    hide(typed.value);
    return "";
  });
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
          dir="auto"
          maxLength={LONGEST_WORDS}
          value={typed.value}
          onInput={(event) => {
            typed.value = event.currentTarget.value;
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // The focus returns to the dialog's button, which the same key would press.
            event.preventDefault();
            hideWords();
          }}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" onClick={hideWords}>
          {say.hideWords}
        </button>
        {isOwn && (
          <button type="button" onClick={() => hide(null)}>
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
      <DialogWorkStatus of={opening} />
    </Dialog>
  );
}

export function Controls({ settings }: ControlsProps<Hidden>): JSX.Element {
  const { pictureDegree, embed, words, photo } = settings;
  const toggle = (): void =>
    isRevealAsked.value ? playBetween(0, SCRATCHED) : playBetween(SCRATCHED, REVEALED);
  return (
    <>
      <button type="button" class="offer" onClick={toggle}>
        {isRevealAsked.value ? say.cover : say.reveal}
      </button>
      {!embed && <HideYourOwn isOwn={photo || words !== undefined} />}
      <StopSlider label={say.neighbors} stops={STOPS} value={neighborsAt(pictureDegree)} />
    </>
  );
}
