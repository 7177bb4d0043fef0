import type { JSX } from "preact";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import type { ControlsProps } from "../scene.ts";
import type { Collisions } from "./job.ts";
import { fields } from "./words.ts";

export function Controls({ data }: ControlsProps<Collisions>): JSX.Element {
  const partners = data && [...data.kinds.same, ...data.kinds.different];
  const partner = partners?.find(({ isAsked }) => isAsked) ?? partners?.[0];
  return (
    <>
      <VertexField name="u" label={fields.u} shown={data?.u.name} />
      <VertexField name="v" label={fields.v} shown={partner?.name} />
    </>
  );
}
