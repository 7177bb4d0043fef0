import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { settings } from "../state/store.ts";
import { Picture } from "./canvas.tsx";
import { answer, data, outcome, presentation, scene } from "./current.ts";
import { MethodSwitch, NewSeed } from "./dock.tsx";
import { Transport } from "./transport.tsx";
import { Doubt, Refusal, Verdict } from "./trouble.tsx";

const failure = computed(() => outcome.value.failure);

function Progress(): JSX.Element | null {
  const { isWorking, progress, key } = outcome.value;
  if (!isWorking) return null;
  return (
    <div key={key} class={data.value ? "progress beside" : "progress"}>
      <span>{progress?.label ?? "Starting"}…</span>
      <progress value={progress?.share ?? 0} aria-label={progress?.label ?? "Starting"} />
    </div>
  );
}

function Toolbar(): JSX.Element {
  const { Controls } = scene.value;
  return (
    <div class="toolbar">
      <Transport />
      <div class="scene-controls">
        {Controls && <Controls data={data.value} settings={settings.value} query={answer.value} />}
        {settings.value.embed && !["plant", "filter"].includes(settings.value.scene) && <MethodSwitch />}
        {settings.value.embed && <NewSeed />}
      </div>
    </div>
  );
}

export function Figure(): JSX.Element {
  const { headline, check } = presentation.value ?? {};
  const { embed, controls } = settings.value;
  return (
    <figure class="figure">
      <figcaption>
        <span class="headline" role="status">
          {headline}
        </span>
        {check ? <Verdict check={check} /> : data.value && <Progress />}
      </figcaption>
      {check && check.verdict !== "recovered" && <Doubt check={check} />}
      <div class="picture">
        <Picture />
        {failure.value ? <Refusal failure={failure.value} /> : !data.value && <Progress />}
      </div>
      {(controls || !embed) && <Toolbar />}
    </figure>
  );
}
