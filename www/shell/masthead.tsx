import type { JSX } from "preact";
import { OpenGraph } from "../files/open-graph.tsx";
import { Share } from "../share/dialog.tsx";
import { theme } from "../state/screen.ts";
import { update } from "../state/store.ts";
import { IconButton } from "./controls/icon.tsx";
import { Steps } from "./steps.tsx";

/** The build adds this link to the one copy of the page that has the lecture beside it. */
const lecture = document.querySelector<HTMLLinkElement>("link#lecture")?.href;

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
        Planted coloring
      </h1>
      <Steps />
      <div class="actions">
        {lecture && <a href={lecture}>Lecture</a>}
        <OpenGraph />
        <Share />
        <IconButton
          name="theme"
          label={`Switch to the ${other} theme`}
          onClick={() => update({ theme: other })}
        />
      </div>
    </header>
  );
}
