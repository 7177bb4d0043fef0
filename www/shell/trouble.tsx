/** Failures, each with its cause and a way out. */
import type { Check } from "planted-coloring";
import type { JSX } from "preact";
import type { Unaffordable } from "../engine/budget.ts";
import type { Failure } from "../engine/protocol.ts";
import { WaysOn } from "../files/ways-on.tsx";
import { activePreset } from "../state/presets.ts";
import { backToStandard, type Remedy, remedyFor, switchToFast } from "../state/remedies.ts";
import { settings, update } from "../state/store.ts";
import { count, sentence, vast } from "../support/format.ts";
import { Agree } from "./agree.tsx";
import { facts } from "./current.ts";

const TITLES: Record<Failure["kind"], string> = {
  graph: "This graph cannot be made",
  refused: "The oracle cannot run with these settings",
  inapplicable: "This view does not apply to this graph",
  crashed: "The computation broke off",
};

const TOO_COSTLY = "The paper’s method costs too much here";
const LARGE = "This run takes much memory";

/** The library writes sizes for programmers, as 2.9e9 or 1000000000. */
function inWords(message: string): string {
  return message.replace(/(?<![\w.“"])(\d(\.\d+)?e\+?\d+|\d{7,})(?![\w”"])/g, (size) => vast(Number(size)));
}

function RemedyButton({ remedy }: { remedy: Remedy }): JSX.Element {
  return (
    <button type="button" class="primary remedy" onClick={() => update(remedy.patch)}>
      {remedy.label}
    </button>
  );
}

export function Verdict({ check }: { check: Check }): JSX.Element {
  return (
    <span class={`verdict ${check.verdict}`} title={`Judged without the hidden coloring. ${check.reason}`}>
      Self-check: {check.verdict}
    </span>
  );
}

export function Doubt({ check }: { check: Check }): JSX.Element {
  const remedy = remedyFor(settings.value, facts.value.data?.diagnosis?.suggestedK);
  return (
    <div class="doubt">
      <p>
        <b>{remedy.because}</b> {check.reason}
      </p>
      {!(settings.value.graph === "file" && remedy.label.startsWith(backToStandard.label)) && (
        <RemedyButton remedy={remedy} />
      )}
      <WaysOn />
    </div>
  );
}

function remedyOf({ kind, nearest }: Failure): Remedy {
  if (nearest) return { label: `Use n = ${count(nearest.n)} and d = ${count(nearest.d)}`, patch: nearest };
  return kind === "refused" ? remedyFor(settings.value) : backToStandard;
}

export function Refusal({ failure }: { failure: Failure | Unaffordable }): JSX.Element {
  const isTooCostly = "isTooCostly" in failure;
  const { kind, message, wanted } = failure;
  const remedy = isTooCostly ? switchToFast : remedyOf(failure);
  const changesNothing = wanted && remedy === backToStandard && activePreset(settings.value) === "standard";
  return (
    <div class="refusal" role="alert">
      <h3>{isTooCostly ? TOO_COSTLY : wanted ? LARGE : TITLES[kind]}</h3>
      <p>{sentence(inWords(message))}</p>
      {wanted && <Agree to={wanted} />}
      {!changesNothing && <RemedyButton remedy={remedy} />}
      {kind === "refused" && <WaysOn />}
    </div>
  );
}
