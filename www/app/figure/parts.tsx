/** What stands around the charts, in the story and in the playground alike. */
import { computed } from "@preact/signals";
import { range } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { creditWords } from "../../scenes/shared/credit.ts";
import { IconButton } from "../controls/icon.tsx";
import { shareInView } from "../state/player.ts";
import { go, settings } from "../state/store.ts";
import { data, outcome, presentation } from "../view/current.ts";
import { state } from "../view/remedy.ts";
import { Refusal, Verdict } from "./trouble.tsx";

const failure = computed(() => outcome.value.failure);
const hasData = computed(() => data.value !== undefined);
const headline = computed(() => presentation.value?.headline);

/** A certificate says more than a passed check, which then waits behind the tag. */
const isCertified = computed(() => {
  const { credit, check } = presentation.value ?? {};
  return credit?.certified?.wrongShare !== undefined && check?.verdict === "recovered";
});

function Progress(): JSX.Element | null {
  const { isWorking, progress, key } = outcome.value;
  if (!isWorking) return null;
  return (
    <div key={key} class={hasData.value ? "progress beside" : "progress"}>
      <span>{progress?.label ?? "Starting"}…</span>
      <progress value={progress?.share ?? 0} aria-label={progress?.label ?? "Starting"} />
    </div>
  );
}

export function Headline(): JSX.Element {
  return (
    <span class="headline" role="status" aria-busy={state.value === "working"}>
      {headline.value}
    </span>
  );
}

/** The verdict, or the work that goes on. */
export function Status(): JSX.Element | null {
  const check = presentation.value?.check;
  return check && !isCertified.value ? <Verdict check={check} /> : hasData.value ? <Progress /> : null;
}

export function CreditLine(): JSX.Element | null {
  if (!presentation.value) return null;
  const { check, credit } = presentation.value;
  const { tag, clause, detail } = creditWords(presentation.value);
  return (
    <details key={settings.value.scene} class={`credit ${credit.source}`}>
      <summary>
        <b>{tag}</b> {clause}
      </summary>{" "}
      <p>
        {detail} {isCertified.value && check && <Verdict check={check} />}
      </p>
    </details>
  );
}

/** The room of the charts, or of the reason why there are none. */
export function Picture({ children }: { children: ComponentChildren }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const sights = new IntersectionObserver(
      (entries) => {
        const { intersectionRect: seen, boundingClientRect: whole } = entries.at(-1) ?? {};
        if (seen && whole) shareInView.value = seen.height / Math.min(whole.height, innerHeight) || 0;
      },
      { threshold: range(21).map((twentieths) => twentieths / 20) },
    );
    if (room.current) sights.observe(room.current);
    return () => sights.disconnect();
  }, []);
  return (
    <div class="picture" ref={room}>
      {children}
      {failure.value ? <Refusal failure={failure.value} /> : !hasData.value && <Progress />}
    </div>
  );
}

export function NewSeed({ pace }: { pace?: number }): JSX.Element {
  const next = (): void =>
    go({ patch: { seed: (settings.value.seed + 1) % Number.MAX_SAFE_INTEGER } }, { pace });
  return <IconButton name="dice" label="New graph" onClick={next} hasText={!settings.value.embed} />;
}

/** Where the run differs from what was asked for, and a change worth trying next. */
export function Notes(): JSX.Element {
  const { offer, notes = [] } = presentation.value ?? {};
  return (
    <>
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      {offer && (
        <button type="button" class="offer" onClick={() => go(offer)}>
          {offer.label}
        </button>
      )}
    </>
  );
}
