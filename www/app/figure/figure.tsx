import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { Segments } from "../controls/segments.tsx";
import { DoubtsBanner } from "../files/doubts.tsx";
import { HideYourOwn } from "../picture/hide-your-own.tsx";
import { go, settings } from "../state/store.ts";
import { beat, isOneAtATime, presentation, shownCharts, usesGraph } from "../view/current.ts";
import { Canvas } from "./canvas.tsx";
import { SceneControls } from "./controls.tsx";
import { Panels } from "./panels.tsx";
import { CreditLine, Headline, NewSeed, Picture, Status } from "./parts.tsx";
import { Transport } from "./transport.tsx";
import { Doubt } from "./trouble.tsx";

const caption = computed(() => presentation.value?.caption);
const description = computed(() => presentation.value?.description ?? "No picture yet");

function ChartSwitch(): JSX.Element | null {
  const { charts = [], board } = presentation.value ?? {};
  if (!isOneAtATime.value || charts.length < 2 || board) return null;
  const options = charts.map(({ name }, index) => ({
    label: name,
    isChosen: name === shownCharts.value[0]?.name,
    choose: () => go({ patch: { chart: index + 1 } }),
  }));
  return <Segments label="Chart" options={options} />;
}

function Toolbar(): JSX.Element {
  const { embed, scene } = settings.value;
  return (
    <div class="toolbar">
      <Transport />
      <div class="scene-controls">
        <ChartSwitch />
        <SceneControls />
        {scene === "picture" && !embed && <HideYourOwn />}
        {embed && usesGraph.value && <NewSeed />}
      </div>
    </div>
  );
}

/** The closing beats have a table of the story's own in place of charts. */
function Summary({ html }: { html: string }): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: where it overflows, keys must scroll it
  return <figure class="figure summary prose" tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Figure(): JSX.Element {
  const { embed, scene, controls, caption: wantsCaption, headline: wantsHeadline } = settings.value;
  if (scene === "summary") return <Summary html={beat.value?.panel ?? ""} />;
  return (
    <figure class="figure">
      <DoubtsBanner />
      <figcaption hidden={embed && !wantsHeadline}>
        <Headline />
        {!embed && <Status />}
        {!embed && <CreditLine />}
      </figcaption>
      <Doubt />
      <Picture>
        {scene === "playground" ? <Panels /> : <Canvas charts={shownCharts} label={description.value} />}
      </Picture>
      {(wantsCaption || !embed) && <p class="caption">{caption.value}</p>}
      {embed ? (
        <div class="foot">
          <div class="fine-print">
            <CreditLine />
            <Status />
          </div>
          {controls && <Toolbar />}
        </div>
      ) : (
        <Toolbar />
      )}
    </figure>
  );
}
