import type { JSX } from "preact";
import { Toggle } from "../../shell/controls/toggle.tsx";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import type { ControlsProps } from "../scene.ts";
import type { Recovery } from "./job.ts";
import { asked } from "./query.ts";
import { CONTROLS } from "./words.ts";

export function Controls({ data, settings }: ControlsProps<Recovery>): JSX.Element {
  const hasTruth = data ? data.overview.hasTruth : settings.graph === "generated";
  return (
    <>
      <VertexField name="u" label={CONTROLS.ask} shown={asked.value.data?.name} />
      {hasTruth && <Toggle name="reveal" label={CONTROLS.reveal} />}
    </>
  );
}
