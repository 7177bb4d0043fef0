/** Failures, each with its cause and a way out. */
import type { Check } from "planted-coloring";
import type { JSX } from "preact";
import type { Failure } from "../../engine/protocol.ts";
import { activePreset } from "../../model/presets.ts";
import { backToStandard } from "../../model/remedies.ts";
import { sentence } from "../../support/format.ts";
import { Agree } from "../controls/agree.tsx";
import { Opener } from "../controls/dialog.tsx";
import { opening } from "../files/open-file.ts";
import { WaysOn } from "../files/ways-on.tsx";
import { go, settings } from "../state/store.ts";
import { presentation } from "../view/current.ts";
import { remedy } from "../view/remedy.ts";

const TITLES: Record<Failure["kind"], string> = {
  graph: "This graph cannot be made",
  refused: "The oracle cannot run with these settings",
  inapplicable: "This view does not apply to this graph",
  tooCostly: "The paper’s method costs too much here",
  memory: "This run takes much memory",
  file: "This view needs your file",
  crashed: "The computation broke off",
};

/** The check looks at edges alone, so it cannot know that a coloring is the planted one. */
const VERDICTS: Record<Check["verdict"], string> = {
  recovered: "The answers fit the edges",
  doubtful: "The answers are in doubt",
  failed: "The answers do not fit the edges",
};

function RemedyButton({ pace }: { pace?: number | undefined }): JSX.Element | null {
  const offered = remedy.value;
  if (!offered || (offered === backToStandard && activePreset(settings.value) === "standard")) return null;
  return (
    <button type="button" class="primary remedy" onClick={() => go(offered, { pace })}>
      {offered.label}
    </button>
  );
}

export function Verdict({ check }: { check: Check }): JSX.Element {
  return (
    <span class={`verdict ${check.verdict}`} title={`Judged without the hidden coloring. ${check.reason}`}>
      {VERDICTS[check.verdict]}
    </span>
  );
}

/** For a run that went wrong. */
export function Doubt({ pace }: { pace?: number }): JSX.Element | null {
  const { check, isFailure } = presentation.value ?? {};
  const reason = check?.verdict === "recovered" ? undefined : check?.reason;
  if (!reason && (!isFailure || settings.value.embed)) return null;
  // A user who has opened a graph does not want ours in its place.
  const isOwn = settings.value.graph === "file" && remedy.value === backToStandard;
  return (
    <div class="doubt">
      <p>
        <b>{remedy.value?.because}</b> {reason}
      </p>
      {!isOwn && <RemedyButton pace={pace} />}
      <WaysOn />
    </div>
  );
}

export function Refusal({ failure: { kind, message, wanted } }: { failure: Failure }): JSX.Element {
  const { file } = settings.value;
  const missing = `It shows ${file ? `the file “${file}”` : "a graph file"}, which a link or a report cannot carry.`;
  return (
    <div class="refusal" role="alert">
      <h2>{TITLES[kind]}</h2>
      <p>{kind === "file" ? missing : sentence(message)}</p>
      {kind === "file" && <Opener title="Open the file" work={opening} />}
      {wanted && <Agree to={wanted} />}
      <RemedyButton />
      {(kind === "refused" || kind === "tooCostly") && <WaysOn />}
    </div>
  );
}
