/** The playground's three views, each on a canvas of its own, so that a phone can stack them. */
import { computed, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { TITLES } from "../../scenes/playground/words.ts";
import { presentation } from "../view/current.ts";
import { Canvas } from "./canvas.tsx";

const isWaiting = computed(() => presentation.value === undefined);
const troubled = computed(() => presentation.value?.board?.trouble?.chart);

function Panel({ index, title }: { index: number; title: string }): JSX.Element {
  // Without a chart the canvas keeps its last picture, dimmed, so that a dragged slider does not flash.
  const charts = useComputed(() => {
    const chart = presentation.value?.charts[index];
    return chart && [{ ...chart, title: undefined, note: undefined }];
  });
  const note = useComputed(() => presentation.value?.charts[index]?.note);
  return (
    <section class={troubled.value === index ? "panel troubled" : "panel"} aria-busy={isWaiting.value}>
      <h2>{title}</h2>
      <p class="note">{note.value}</p>
      <div class="surface">
        <Canvas charts={charts} label={`${title}. ${note.value ?? "No picture yet."}`} />
      </div>
    </section>
  );
}

export function Panels(): JSX.Element {
  return (
    <div class="panels">
      {Object.values(TITLES).map((title, index) => (
        <Panel key={title} index={index} title={title} />
      ))}
    </div>
  );
}
