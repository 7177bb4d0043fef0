import type { JSX } from "preact";
import { questionOf } from "../../engine/questions.ts";
import { clipped, messageOf } from "../../support/format.ts";
import { engine } from "../state/client.ts";
import { go, graphFile, problems, settings } from "../state/store.ts";
import { SettingBox, TextBox } from "./text-box.tsx";

type Selection = "u" | "v";

async function selectByName(key: Selection, name: string): Promise<void> {
  try {
    const vertex = await engine.ask(
      { ...questionOf(settings.value), job: "findVertex", name: name.trim() },
      graphFile.value,
    );
    if (vertex === undefined) throw new Error(`The graph has no vertex “${clipped(name, 40)}”.`);
    go({ patch: { [key]: vertex } });
  } catch (error) {
    problems.value = [messageOf(error)];
  }
}

/** Selects a vertex by its id, or in a file by its name. `shown` is the one in the picture. */
export function VertexField({
  name,
  label,
  shown,
}: {
  name: Selection;
  label: string;
  shown: string | undefined;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: both boxes are inputs
    <label class="field vertex-field">
      {label}
      {settings.value.graph === "file" ? (
        <TextBox name={name} text="" placeholder={shown} commit={(text) => selectByName(name, text)} />
      ) : (
        <SettingBox name={name} placeholder={shown} />
      )}
    </label>
  );
}
