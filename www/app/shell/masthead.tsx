import type { JSX } from "preact";
import { beats } from "../../model/story.ts";
import { Opener } from "../controls/dialog.tsx";
import { IconButton } from "../controls/icon.tsx";
import { opening } from "../files/open-file.ts";
import { Share } from "../share/dialog.tsx";
import { theme } from "../state/screen.ts";
import { choices, go } from "../state/store.ts";
import { beat } from "../view/current.ts";
import { turnTo } from "./story.tsx";

/** The build adds this link to the one copy of the page that has the lecture beside it. */
const lecture = document.querySelector<HTMLLinkElement>("link#lecture")?.href;

function Rooms(): JSX.Element {
  const isStory = beat.value !== undefined;
  const toStory = (): void => turnTo({ beat: (!isStory && choices.value.beat) || beats[0]?.id });
  return (
    <nav class="rooms" aria-label="Rooms">
      <button type="button" aria-current={isStory ? "page" : undefined} onClick={toStory}>
        Story
      </button>
      <button
        type="button"
        aria-current={isStory ? undefined : "page"}
        onClick={() => turnTo({ scene: "playground" })}
      >
        Playground
      </button>
    </nav>
  );
}

export function Masthead(): JSX.Element {
  const other = theme.value === "dark" ? "light" : "dark";
  return (
    <header class="masthead">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <circle cx="16" cy="8" r="7" fill="var(--class-0)" />
          <path d="M24 16l8 14H16z" fill="var(--class-1)" />
          <path d="M1 18h12v12H1z" fill="var(--class-2)" />
        </svg>
        <span>Planted coloring</span>
      </h1>
      <Rooms />
      <div class="actions">
        {lecture && <a href={lecture}>Lecture</a>}
        <Opener title="Your graph" work={opening} />
        <Share />
        <IconButton
          name="theme"
          label={`Switch to the ${other} theme`}
          onClick={() => go({ patch: { theme: other } }, { isMinor: true })}
        />
      </div>
    </header>
  );
}
