/** The presets and the main settings. */
import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { activePreset, presetNames, presets } from "../state/presets.ts";
import type { Patch, Settings } from "../state/settings.ts";
import { graphFile, settings, update } from "../state/store.ts";
import { amount, clipped, vertices } from "../support/format.ts";
import { IconButton } from "./controls/icon.tsx";
import { SettingBox } from "./controls/text-box.tsx";
import { scene } from "./current.ts";
import { MoreSettings } from "./more-settings.tsx";
import { show } from "./show.ts";
import { LookFor } from "./story.tsx";

/** What the sliders stop at. All are even, so that n·d is. */
const SIZES = [36, 60, 100, 200, 300, 600, 1000, 1500, 3000, 1e4, 3e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const DEGREES = [4, 8, 12, 16, 24, 40, 60, 96, 120, 180, 240, 300, 400, 500, 1000, 3000, 1e4];
const COLORS = [2, 3, 4, 5, 6, 7, 8];

/** A slider never leads to a degree that the graph has no room for. */
function slid(name: "n" | "d" | "k", value: number, { n, d }: Settings): Patch {
  if (name === "n")
    return { n: value, d: d < value ? d : (DEGREES.findLast((degree) => degree <= 0.7 * value) ?? 4) };
  if (name === "d") return { d: value, n: value < n ? n : (SIZES.find((size) => value <= 0.7 * size) ?? n) };
  return { k: value };
}

function Dial({
  name,
  label,
  stops,
}: {
  name: "n" | "d" | "k";
  label: string;
  stops: number[];
}): JSX.Element {
  const value = settings.value[name];
  const slide = (stop: number): void =>
    update({ ...slid(name, stops[stop] ?? value, settings.value), uneven: true }, { gesture: true });
  return (
    <div class="dial">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is an input */}
      <label class="field">
        <span>
          {label} <i>{name}</i>
        </span>
        <SettingBox name={name} along={{ uneven: true }} />
      </label>
      <input
        type="range"
        aria-label={`${label}, slider`}
        aria-valuetext={String(value)}
        min={0}
        max={stops.length - 1}
        value={Math.max(
          0,
          stops.findLastIndex((stop) => stop <= value),
        )}
        onInput={(event) => slide(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

export function NewSeed(): JSX.Element {
  return (
    <IconButton
      name="dice"
      label="Next seed"
      onClick={() => update({ seed: (settings.value.seed + 1) % Number.MAX_SAFE_INTEGER })}
    />
  );
}

const isOpen = signal(false);
const hasGraph = computed(() => !scene.value.ignores?.includes("graph"));

/** The dock takes the place of the story, so that the figure stays in view while the graph changes. */
export const isDockShown = computed(() => isOpen.value && hasGraph.value);

export function DockButton(): JSX.Element | null {
  if (!hasGraph.value) return null;
  const { graph, n, d, k } = settings.value;
  const summary =
    graph === "file" ? clipped(graphFile.value?.name ?? "", 24) : `${vertices(n)}, host degree ${amount(d)}`;
  const toggle = (): void => {
    isOpen.value = !isOpen.value;
  };
  return (
    <p class="graph-summary">
      <span>
        {summary}, {k} colors
      </span>
      <button type="button" class="link" aria-expanded={isOpen.value} onClick={toggle}>
        {isOpen.value ? "Back to the story" : "Change the graph"}
      </button>
    </p>
  );
}

export function Dock(): JSX.Element {
  const active = activePreset(settings.value);
  const isFile = settings.value.graph === "file";
  return (
    <section class="dock" aria-label="Settings">
      <h2>Change the graph</h2>
      <div class="presets">
        {graphFile.value && (
          <button
            type="button"
            aria-pressed={isFile}
            onClick={() => update({ graph: "file", u: undefined, v: undefined })}
          >
            {clipped(graphFile.value.name, 24)}
          </button>
        )}
        {presetNames.map((name) => (
          <button
            key={name}
            type="button"
            title={presets[name].hint}
            aria-pressed={name === active}
            onClick={() => show(presets[name].patch)}
          >
            {presets[name].label}
          </button>
        ))}
      </div>
      <LookFor />
      <p class="note">A preset starts with Fast where the paper’s method would be slow or fail.</p>
      <div class="dials">
        {!isFile && <Dial name="n" label="Vertices" stops={SIZES} />}
        {!isFile && <Dial name="d" label="Degree" stops={DEGREES} />}
        <Dial name="k" label="Colors" stops={COLORS} />
        <div class="dial">
          {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is an input */}
          <label class="field">
            <span>Seed</span> <SettingBox name="seed" />
          </label>
          <NewSeed />
        </div>
      </div>
      <MoreSettings />
    </section>
  );
}
