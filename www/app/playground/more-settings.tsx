/** The rarer settings, folded away. */
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Key, Patch } from "../../model/fields.ts";
import { onlyFor, overrideKeys } from "../../model/uses.ts";
import { significant, vast } from "../../support/format.ts";
import { Dialog } from "../controls/dialog.tsx";
import { DialogWork } from "../controls/dialog-work.ts";
import { SettingBox } from "../controls/text-box.tsx";
import { go, settings } from "../state/store.ts";
import { presentation, wantsFacts } from "../view/current.ts";
import { Menu } from "./graph-controls.tsx";
import { ModelFacts } from "./model-facts.tsx";

const dialog = new DialogWork();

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
  const { planting, storage } = settings.value;
  return (
    <section>
      <h3>The graph</h3>
      <Entry name="seed" label="Seed" />
      {planting === "starved" && <Entry name="starvedShare" label="Starved share" />}
      <Entry name="classWeights" label="Class sizes" placeholder="equal, or as 1,2,3" />
      <Menu
        name="storage"
        label="Storage"
        options={{ auto: "By size", memory: "In memory", implicit: "Implicit" }}
        chosen={storage}
        choose={(storage) => go({ patch: { storage } as Patch })}
      />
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

function Contents(): JSX.Element {
  useEffect(() => {
    wantsFacts.value = true;
    return () => {
      wantsFacts.value = false;
    };
  }, []);
  const isGenerated = settings.value.graph === "generated";
  return (
    <div class="columns">
      {isGenerated && <GraphSettings />}
      <OracleSettings />
      {isGenerated && <ModelFacts />}
    </div>
  );
}

export function MoreSettings(): JSX.Element {
  return (
    <Dialog title="More settings" work={dialog} isWide>
      <Contents />
    </Dialog>
  );
}
