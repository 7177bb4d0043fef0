import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { fields, LONGEST_WORDS } from "../../model/fields.ts";
import { controls as say } from "../../scenes/picture/words.ts";
import { Dialog, WorkStatus } from "../controls/dialog.tsx";
import { DialogWork } from "../controls/dialog-work.ts";
import { go, photo, settings } from "../state/store.ts";
import { pictureOfPhoto } from "./own-picture.ts";

const typed = signal("");
const hiding = new DialogWork();

function hide(words: string | undefined, photo?: true): undefined {
  go({ patch: { words, photo, step: undefined }, from: 0 });
  hiding.isOpen.value = false;
}

function hideWords(): void {
  hiding.run(() => {
    if (!/[^\s\p{C}\p{Default_Ignorable_Code_Point}]/u.test(typed.value)) throw new Error(say.blank);
    return hide(fields.words.read(typed.value));
  });
}

function hidePhoto(file: File | undefined): void {
  if (!file) return;
  hiding.run(async ({ signal }) => {
    const picture = await pictureOfPhoto(file);
    signal.throwIfAborted();
    photo.value = picture;
    return hide(undefined, true);
  });
}

/** Here a dropped image is a photograph to hide. Any other file is still opened as a graph. */
function acceptPhotos(): () => void {
  const take = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file || !(hiding.isOpen.value || file.type.startsWith("image/"))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    hidePhoto(file);
  };
  addEventListener("drop", take, { capture: true });
  return () => removeEventListener("drop", take, { capture: true });
}

export function HideYourOwn(): JSX.Element {
  const isOwn = settings.value.photo || settings.value.words !== undefined;
  useEffect(acceptPhotos, []);
  return (
    <Dialog title={say.own} work={hiding}>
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
          <button type="button" onClick={() => hide(undefined)}>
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
      <WorkStatus />
    </Dialog>
  );
}
