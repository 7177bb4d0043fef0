/** The words beside the figure. */
import type { JSX } from "preact";
import { activePreset, presets } from "../state/presets.ts";
import { settings, update } from "../state/store.ts";
import { outcome, presentation, scene, story } from "./current.ts";
import { Passages, Prose } from "./prose.tsx";
import { show } from "./show.ts";

export function Introduction(): JSX.Element {
  const { title, lead, deeper } = story.value;
  const isDeep = settings.value.deep && deeper !== undefined;
  return (
    <section class="introduction">
      <h2>{title}</h2>
      <Passages of={isDeep ? deeper : lead} />
      {settings.value.scene === "picture" && !isDeep && <Source />}
      <LookFor />
      {deeper && (
        <button
          type="button"
          class="link"
          onClick={() => update({ deep: !isDeep, chart: undefined, degree: undefined })}
        >
          {isDeep ? "Back to the main idea" : "Go deeper"}
        </button>
      )}
    </section>
  );
}

export function Source(): JSX.Element {
  return (
    <p class="source">
      After <cite>Recovering Planted Colorings in Sublinear Time</cite>, by Weronika Wrzos-Kaminska.
    </p>
  );
}

/** What the current preset does to the current scene. */
export function LookFor(): JSX.Element | null {
  const name = activePreset(settings.value);
  const isOnShow = !scene.value.ignores?.includes("graph") && !outcome.value.failure;
  if (!name || name === "standard" || !isOnShow) return null;
  return (
    <p class="look-for">
      <b>{presets[name].label}.</b> <Prose text={story.value.lookFor?.[name] ?? presets[name].hint} />
    </p>
  );
}

export function Notes(): JSX.Element {
  const { offer, notes = [] } = presentation.value ?? {};
  return (
    <section class="notes">
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      {settings.value.graph === "file" && !scene.value.ignores?.includes("graph") && (
        <button
          type="button"
          class="offer"
          onClick={() => document.querySelector(".graph-report")?.scrollIntoView({ block: "nearest" })}
        >
          Does your graph fit the model?
        </button>
      )}
      {offer && (
        <button type="button" class="offer" onClick={() => show(offer.patch)}>
          {offer.label}
        </button>
      )}
    </section>
  );
}
