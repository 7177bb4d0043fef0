/** The rarer settings, folded away. */
import type { JSX } from "preact";
import type { Key, Value } from "../state/fields.ts";
import { onlyFor, overrideKeys, readSettings } from "../state/settings.ts";
import { settings, updateFrom } from "../state/store.ts";
import { significant, vast } from "../support/format.ts";
import { SettingBox } from "./controls/text-box.tsx";
import { Toggle } from "./controls/toggle.tsx";
import { presentation, wantsFacts } from "./current.ts";
import { ModelFacts } from "./model-facts.tsx";

const OVERRIDES: Record<(typeof overrideKeys)[number], string> = {
  lambda: "Assumed λ of the host",
  sampleSize: "Sample size",
  walks: "Walks from a vertex",
  walkLength: "Steps in a walk",
  queryWalks: "Most walks in a query",
  queryLength: "Steps in a query’s walk",
  filterDegree: "Degree of the filter",
  filterWindow: "Window of the filter",
  repetitions: "Repetitions",
};

function Choice<K extends "host" | "planting" | "storage">({
  name,
  label,
  options,
}: {
  name: K;
  label: string;
  options: Record<Value<K> & string, string>;
}): JSX.Element {
  return (
    <label>
      {label}
      <select
        name={name}
        value={settings.value[name]}
        onChange={(event) => updateFrom(readSettings([[name, event.currentTarget.value]]))}
      >
        {Object.entries<string>(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

function Entry({
  name,
  label,
  placeholder,
}: {
  name: Key;
  label: string;
  placeholder?: string;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the box is an input
    <label>
      {label}
      <SettingBox name={name} placeholder={placeholder} />
    </label>
  );
}

function GraphSettings(): JSX.Element {
  const { host, planting } = settings.value;
  return (
    <section>
      <h3>The graph</h3>
      <Choice
        name="host"
        label="Host"
        options={{ random: "Random regular", paley: "Paley", lps: "Ramanujan (LPS)", ring: "Ring lattice" }}
      />
      {host === "ring" && <Entry name="rewiring" label="Rewiring, 0 to 1" />}
      <Choice
        name="planting"
        label="Planting"
        options={{
          random: "Random",
          spectral: "Along the host’s clusters",
          ambiguous: "Leave some vertices ambiguous",
          starved: "Starve some vertices",
          none: "None",
        }}
      />
      {planting === "starved" && <Entry name="starvedShare" label="Starved share" />}
      <Entry name="classWeights" label="Class sizes" placeholder="equal, or as 1,2,3" />
      <Choice
        name="storage"
        label="Storage"
        options={{ auto: "By size", memory: "In memory", implicit: "Implicit" }}
      />
      <Toggle name="uneven" label="Real noise in an implicit graph" />
    </section>
  );
}

function OracleSettings(): JSX.Element {
  const { method } = settings.value;
  const planned = (name: keyof typeof OVERRIDES): string => {
    const value = presentation.value?.parameters?.[name];
    return value === undefined
      ? "planned"
      : `planned: ${Number.isInteger(value) ? vast(value) : significant(value)}`;
  };
  return (
    <section>
      <h3>The oracle</h3>
      {overrideKeys
        .filter((name) => (onlyFor[name] ?? method) === method)
        .map((name) => (
          <Entry key={name} name={name} label={OVERRIDES[name]} placeholder={planned(name)} />
        ))}
    </section>
  );
}

export function MoreSettings(): JSX.Element {
  const isGenerated = settings.value.graph === "generated";
  return (
    <details
      class="more"
      onToggle={(event) => {
        wantsFacts.value = event.currentTarget.open;
      }}
    >
      <summary>More settings: hosts, plantings and walks</summary>
      <div class="columns">
        {isGenerated && <GraphSettings />}
        <OracleSettings />
        {isGenerated && <ModelFacts />}
      </div>
    </details>
  );
}
