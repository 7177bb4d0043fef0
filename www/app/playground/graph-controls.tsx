/** The graph and the method, in one row where there is room. */
import { range } from "d3-array";
import type { JSX } from "preact";
import type { Key, Patch } from "../../model/fields.ts";
import { activePreset, type PresetName, presetNames, presets } from "../../model/presets.ts";
import { methodChoice } from "../../scenes/shared/controls.ts";
import { clipped, count, percent } from "../../support/format.ts";
import { Segments } from "../controls/segments.tsx";
import { Track } from "../controls/slider.tsx";
import { SettingBox } from "../controls/text-box.tsx";
import { NewSeed } from "../figure/parts.tsx";
import { go, lastFile, settings } from "../state/store.ts";

/** After a change the run is played so many times faster, since the visitor is after its result. */
export const REPLAY_PACE = 8;
/** A whole new graph is worth watching. */
export const NEW_GRAPH_PACE = 2.5;

/** What the sliders stop at. All are even, so that n·d is. */
const SIZES = [36, 60, 100, 200, 300, 600, 1200, 3000, 1e4, 3e4, 1e5, 3e5, 1e6, 1e7, 1e8, 1e9];
const DEGREES = [4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 384, 512, 768, 1000, 3000, 1e4, 2e4, 1e5];
const INNER_SHARES = [0, 0.001, 0.01, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1];

const HOSTS = { random: "Random", ring: "Ring", paley: "Paley", lps: "Ramanujan" };
const PLANTINGS = {
  random: "Random",
  spectral: "Adversary",
  ambiguous: "Ambiguous",
  starved: "Starved",
  none: "None",
};

const MEANINGS: Partial<Record<Key, string>> = {
  d: "The number of neighbors of each vertex, before planting",
  host: "The graph in which the coloring is planted",
  rewiring: "The share of the ring’s edges that are moved at random",
  planting:
    "How the classes are chosen. An adversary follows the host’s own clusters. The ambiguous and starved plantings leave vertices that two colors fit",
  innerShare: "The share of the edges inside the classes that planting does not delete",
};

const change = (patch: Patch): void => go({ patch }, { pace: REPLAY_PACE });

interface DialProps {
  name: "n" | "d" | "k" | "innerShare" | "rewiring";
  label: string;
  values: number[];
  /** Changes that come with a stop. */
  along?(value: number): Patch;
}

function Dial({ name, label, values, along }: DialProps): JSX.Element {
  const value = settings.value[name];
  const isShare = name === "innerShare" || name === "rewiring";
  const stops = values.map((stop) => ({ value: stop, patch: { [name]: stop, ...along?.(stop) } }));
  return (
    <div class={`dial ${name}`} title={MEANINGS[name]}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the box is an input */}
      <label>
        <span>
          {label} {!isShare && <i>{name}</i>}
        </span>
        {isShare ? <b>{percent(value)}</b> : <SettingBox name={name} pace={REPLAY_PACE} />}
      </label>
      <Track
        label={`${label}, slider`}
        stops={stops}
        value={value}
        text={isShare ? percent(value) : count(value)}
        pace={REPLAY_PACE}
      />
    </div>
  );
}

interface MenuProps {
  label: string;
  name?: Key;
  options: Record<string, string>;
  chosen: string;
  choose(value: string): void;
}

export function Menu({ label, name, options, chosen, choose }: MenuProps): JSX.Element {
  return (
    <label class="menu" title={name && MEANINGS[name]}>
      <span>{label}</span>
      <select name={name} value={chosen} onChange={(event) => choose(event.currentTarget.value)}>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value} disabled={value === ""} hidden={value === ""}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Presets(): JSX.Element {
  const file = lastFile.value;
  const isFile = settings.value.graph === "file";
  const options = {
    "": "Your choice",
    ...(file && { file: clipped(file.name, 20) }),
    ...Object.fromEntries(presetNames.map((name) => [name, presets[name].label])),
  };
  const choose = (name: string): void =>
    go(
      { patch: name === "file" ? (file?.settings ?? {}) : presets[name as PresetName].patch },
      { pace: NEW_GRAPH_PACE },
    );
  return (
    <Menu
      label="Example"
      options={options}
      chosen={isFile && file ? "file" : (activePreset(settings.value) ?? "")}
      choose={choose}
    />
  );
}

function Generated(): JSX.Element {
  const { host, planting } = settings.value;
  return (
    <>
      <Menu
        label="Host"
        name="host"
        options={HOSTS}
        chosen={host}
        choose={(host) => change({ host } as Patch)}
      />
      {host === "ring" && (
        <Dial name="rewiring" label="Rewired" values={range(21).map((step) => step / 20)} />
      )}
      <Menu
        label="Planting"
        name="planting"
        options={PLANTINGS}
        chosen={planting}
        choose={(planting) => change({ planting } as Patch)}
      />
      <Dial name="innerShare" label="Inner edges" values={INNER_SHARES} />
    </>
  );
}

export function GraphControls(): JSX.Element {
  const { graph, n, method } = settings.value;
  const isGenerated = graph === "generated";
  // A slider never leads to a degree that the graph has no room for.
  const roomFor = (d: number): Patch => (d < n ? {} : { n: SIZES.find((size) => d <= 0.7 * size) });
  const methods = methodChoice(method).options.map((option) => ({
    ...option,
    choose: () => change(option.move.patch),
  }));
  return (
    <section class="graph-controls" aria-label="The graph and the method">
      <div class="sizes">
        {isGenerated && <Dial name="n" label="Vertices" values={SIZES} />}
        {isGenerated && <Dial name="d" label="Degree" values={DEGREES} along={roomFor} />}
        <Dial name="k" label="Colors" values={range(2, 9)} />
      </div>
      <div>
        {isGenerated && <Generated />}
        <div class="menu">
          <span>Method</span>
          <Segments label="Method" options={methods} />
        </div>
        {isGenerated && <NewSeed pace={NEW_GRAPH_PACE} />}
      </div>
    </section>
  );
}
