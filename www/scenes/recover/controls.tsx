import type { JSX } from "preact";
import { StopSlider } from "../../shell/controls/slider.tsx";
import { Toggle } from "../../shell/controls/toggle.tsx";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import type { ControlsProps } from "../scene.ts";
import type { Recovery } from "./job.ts";
import { queryOn } from "./query.ts";
import { isResizable, SIZES } from "./sizes.ts";
import { CONTROLS } from "./words.ts";

export function Controls({ data, settings }: ControlsProps<Recovery>): JSX.Element {
  const hasTruth = data ? data.overview.hasTruth : settings.graph === "generated";
  const stops = SIZES.map((size) => ({ value: size.n, patch: { ...size, uneven: true } }));
  return (
    <>
      {isResizable(settings) && <StopSlider label={CONTROLS.size} stops={stops} value={settings.n} />}
      <VertexField name="u" label={CONTROLS.ask} shown={data && queryOn(data, settings.u)?.name} />
      {hasTruth && <Toggle name="reveal" label={CONTROLS.reveal} />}
    </>
  );
}
