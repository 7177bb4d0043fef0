import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { DoubtsBanner } from "../files/doubts.tsx";
import { creditWords } from "../scenes/credit.ts";
import { settings, update } from "../state/store.ts";
import { Canvas } from "./canvas.tsx";
import { Segments } from "./controls/segments.tsx";
import { data, isOneAtATime, outcome, presentation, scene, shownCharts, state } from "./current.ts";
import { NewSeed } from "./dock.tsx";
import { Transport } from "./transport.tsx";
import { Doubt, Refusal, Verdict } from "./trouble.tsx";

const failure = computed(() => outcome.value.failure);

/** A certificate says more than a passed self-check, which then waits behind the tag. */
const isCertified = computed(() => {
  const { credit, check } = presentation.value ?? {};
  return credit?.certified?.wrongShare !== undefined && check?.verdict === "recovered";
});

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

function CreditLine(): JSX.Element | null {
  if (!presentation.value) return null;
  const { check } = presentation.value;
  const { tag, clause, detail } = creditWords(presentation.value);
  return (
    <details key={settings.value.scene} class={`credit ${presentation.value.credit.source}`}>
      <summary>
        <b>{tag}</b> {clause}
      </summary>{" "}
      <p>
        {detail} {isCertified.value && check && <Verdict check={check} />}
      </p>
    </details>
  );
}

function ChartSwitch(): JSX.Element | null {
  const charts = presentation.value?.charts ?? [];
  if (!isOneAtATime.value || charts.length < 2) return null;
  return (
    <Segments
      label="Chart"
      options={Object.fromEntries(charts.map(({ name }) => [name, name]))}
      chosen={shownCharts.value[0]?.name}
      choose={(chosen) => update({ chart: 1 + charts.findIndex(({ name }) => name === chosen) })}
    />
  );
}

function MethodSwitch(): JSX.Element {
  return (
    <Segments
      label="Method"
      options={{ paper: "Paper", fast: "Fast (ours)" }}
      chosen={settings.value.method}
      choose={(method) => update({ method, threshold: undefined })}
    />
  );
}

function Toolbar(): JSX.Element {
  const { Controls, ignores = [] } = scene.value;
  return (
    <div class="toolbar">
      <Transport />
      <div class="scene-controls">
        {Controls && <Controls data={data.value} settings={settings.value} />}
        <ChartSwitch />
        {!ignores.includes("method") && <MethodSwitch />}
        {settings.value.embed && !ignores.includes("graph") && <NewSeed />}
      </div>
    </div>
  );
}

export function Figure(): JSX.Element {
  const { headline, check, caption } = presentation.value ?? {};
  const { embed, controls, caption: wantsCaption } = settings.value;
  const status = check && !isCertified.value ? <Verdict check={check} /> : data.value && <Progress />;
  return (
    <figure class="figure">
      <DoubtsBanner />
      <figcaption hidden={embed && !settings.value.headline}>
        <span class="headline" role="status" aria-busy={state.value === "working"}>
          {headline}
        </span>
        {!embed && status}
        {!embed && <CreditLine />}
      </figcaption>
      {check && check.verdict !== "recovered" && <Doubt check={check} />}
      <div class="picture">
        <Canvas />
        {failure.value ? <Refusal failure={failure.value} /> : !data.value && <Progress />}
      </div>
      {(wantsCaption || !embed) && <p class="caption">{caption}</p>}
      {embed ? (
        <div class="foot">
          <div class="fine-print">
            <CreditLine />
            {status}
          </div>
          {controls && <Toolbar />}
        </div>
      ) : (
        <Toolbar />
      )}
    </figure>
  );
}
