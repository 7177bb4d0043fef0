/** The presets and the main settings. */
import type { JSX } from "preact";
import { activePreset, presets } from "../state/presets.ts";
import type { Patch, Settings } from "../state/settings.ts";
import { graphFile, settings, update } from "../state/store.ts";
import { clipped } from "../support/format.ts";
import { IconButton } from "./controls/icon.tsx";
import { Segments } from "./controls/segments.tsx";
import { SettingBox } from "./controls/text-box.tsx";
import { show } from "./show.ts";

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
    update(slid(name, stops[stop] ?? value, settings.value), { gesture: true });
  return (
    <div class={`dial dial-${name}`}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is an input */}
      <label class="field">
        <span>
          {label} <i>{name}</i>
        </span>
        <SettingBox name={name} />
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

export function MethodSwitch(): JSX.Element {
  return (
    <Segments
      label="Method"
      options={{ fast: "Fast", paper: "Paper" }}
      chosen={settings.value.method}
      choose={(method) => update({ method, threshold: undefined })}
    />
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

export function Dock(): JSX.Element {
  const active = activePreset(settings.value);
  const isFile = settings.value.graph === "file";
  return (
    <section class="dock" aria-label="Settings">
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
        {presets.map((preset) => (
          <button
            key={preset.label}
            type="button"
            title={preset.hint}
            aria-pressed={preset === active}
            onClick={() => show(preset.patch)}
          >
            {preset.label}
          </button>
        ))}
      </div>
      <div class="dials">
        {!isFile && <Dial name="n" label="Vertices" stops={SIZES} />}
        {!isFile && <Dial name="d" label="Degree" stops={DEGREES} />}
        <Dial name="k" label="Colors" stops={COLORS} />
        <div class="field seed">
          {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is an input */}
          <label class="field">
            Seed <SettingBox name="seed" />
          </label>
          <NewSeed />
        </div>
        <div class="field">
          Method <MethodSwitch />
        </div>
      </div>
    </section>
  );
}
