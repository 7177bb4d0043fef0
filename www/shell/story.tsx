/** The words around the figure. */
import type { JSX } from "preact";
import { activePreset, standard } from "../state/presets.ts";
import { settings } from "../state/store.ts";
import { presentation, scene } from "./current.ts";
import { show } from "./show.ts";
import { Turn } from "./steps.tsx";

export function Introduction(): JSX.Element {
  return (
    <section class="introduction">
      <h2>{scene.value.title}</h2>
      <p>{(settings.value.graph === "file" && scene.value.leadForFile) || scene.value.lead}</p>
    </section>
  );
}

export function Caption(): JSX.Element {
  return <p class="caption">{presentation.value?.caption}</p>;
}

export function Notes(): JSX.Element {
  const { offer, notes = [] } = presentation.value ?? {};
  const preset = activePreset(settings.value);
  const hint = preset && preset !== standard && settings.value.scene === "recover" ? [preset.hint] : [];
  return (
    <section class="notes">
      <div class="formula">
        <div dangerouslySetInnerHTML={{ __html: scene.value.formula }} />
        <p>{scene.value.legend}</p>
      </div>
      <Caption />
      {settings.value.graph === "file" && (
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
      {[...hint, ...notes].map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      <Turn />
    </section>
  );
}
