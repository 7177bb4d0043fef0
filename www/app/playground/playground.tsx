/** The whole algorithm on one screen. */
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { stepAt } from "../../draw/motion.ts";
import { pick, type SceneName } from "../../model/fields.ts";
import { playBetween } from "../../model/moves.ts";
import { activePreset, presets } from "../../model/presets.ts";
import { isGraphKey } from "../../model/settings.ts";
import { isUsedIn } from "../../model/uses.ts";
import { scenes } from "../../scenes/index.ts";
import { plural } from "../../support/format.ts";
import { SceneControls } from "../figure/controls.tsx";
import { Panels } from "../figure/panels.tsx";
import { CreditLine, Headline, Notes, Picture, Status } from "../figure/parts.tsx";
import { Transport } from "../figure/transport.tsx";
import { Doubt } from "../figure/trouble.tsx";
import { DoubtsBanner } from "../files/doubts.tsx";
import { time } from "../state/player.ts";
import { choices, go, pace, settings } from "../state/store.ts";
import { presentation } from "../view/current.ts";
import { GraphControls, Menu, NEW_GRAPH_PACE, Presets, REPLAY_PACE } from "./graph-controls.tsx";
import { MoreSettings } from "./more-settings.tsx";

const step = computed(() => stepAt(time.value));

let lastBoard = presentation.peek()?.board;
/** While the next run is computed, the last one's keeps its place, dimmed. */
const board = computed(() => {
  lastBoard = presentation.value?.board ?? lastBoard;
  return lastBoard;
});
const isWaiting = computed(() => presentation.value === undefined);

function Stages(): JSX.Element {
  return (
    <ol class="stages" aria-label="The steps of the algorithm" aria-busy={isWaiting.value}>
      {board.value?.stages.map(({ title, text, source }, index) => (
        <li key={index}>
          <button
            type="button"
            aria-current={step.value === index + 1 ? "step" : undefined}
            class={step.value > index + 1 ? "done" : undefined}
            onClick={() => go(playBetween(index, index + 1), { isMinor: true })}
          >
            <b>{title}</b> <small>{source}</small> <span>{text}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** A quick replay is for its result. At leisure, the score waits for the answers. */
const isScoreShown = computed(
  () => step.value >= (board.value?.stages.length ?? 0) || pace.value === REPLAY_PACE,
);

function Results(): JSX.Element {
  const { score, costs = [], costNote } = board.value ?? {};
  const [reading, build] = costs.map(({ probes }) => probes);
  const most = Math.max(...costs.map(({ probes }) => probes));
  const isSmall = Number(build) > Number(reading) && score?.isGood && settings.value.graph === "generated";
  return (
    <div class="results" aria-busy={isWaiting.value}>
      <p class={!isScoreShown.value ? "score pending" : score?.isGood ? "score" : "score poor"}>
        {isScoreShown.value ? score?.text : "No answers yet"}
      </p>
      <dl class="costs" aria-label="Probes" title="A probe looks up one neighbor of one vertex">
        {costs.map(({ label, probes }) => (
          <div key={label} style={{ "--share": probes / most }}>
            <dt>{label}</dt>
            <dd>{plural(probes, "probe")}</dd>
          </div>
        ))}
      </dl>
      <p>
        {costNote}{" "}
        {isSmall && (
          <button type="button" class="link" onClick={() => go(presets.large, { pace: NEW_GRAPH_PACE })}>
            See it win on a large graph
          </button>
        )}
      </p>
    </div>
  );
}

const SINGLE_FIGURES = Object.entries(scenes).flatMap(([name, { label }]) =>
  name !== "playground" && isUsedIn(name as SceneName, "graph") ? [[name, label]] : [],
);

function WaysFurther(): JSX.Element {
  const { n, d, k, threshold, u, method } = settings.value;
  const graph = { n, d, k, ...pick(choices.value, isGraphKey) };
  const hint = presets[activePreset(settings.value) ?? "standard"].hint;
  return (
    <div class="ways-further">
      <Presets />
      <p class="note">{hint}</p>
      <button type="button" class="link" onClick={() => go({ patch: { scene: "limits", solver: method } })}>
        Where does it stop working?
      </button>
      <Menu
        label="One figure"
        options={{ "": "Open one figure", ...Object.fromEntries(SINGLE_FIGURES) }}
        chosen=""
        choose={(scene) => go({ patch: { scene: scene as SceneName, ...graph, threshold, u } })}
      />
      <MoreSettings />
    </div>
  );
}

export function Playground(): JSX.Element {
  return (
    <main class="playground">
      <GraphControls />
      <figure class="figure">
        <DoubtsBanner />
        <figcaption class={board.value?.trouble && (board.value.score.isGood ? "lucky" : "troubled")}>
          <Headline />
          <Notes />
          <Doubt pace={REPLAY_PACE} />
          <Status />
        </figcaption>
        <Picture>
          <Panels />
        </Picture>
        <div class="toolbar">
          <Transport />
          <div class="scene-controls">
            <SceneControls />
          </div>
          <CreditLine />
        </div>
        <aside>
          <Stages />
          <Results />
        </aside>
      </figure>
      <WaysFurther />
    </main>
  );
}
