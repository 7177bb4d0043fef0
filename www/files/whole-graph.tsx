/** The classical coloring of a user's graph, for when the oracle has none. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { engine } from "../engine/client.ts";
import type { Request } from "../engine/protocol.ts";
import { HandOverStatus, Save } from "../share/hand-over.tsx";
import { Modal } from "../shell/dialog.tsx";
import type { Report } from "../shell/dialog-work.tsx";
import { Rows } from "../shell/rows.tsx";
import { fields } from "../state/fields.ts";
import { track } from "../state/outcome.ts";
import { requestFor } from "../state/requests.ts";
import { graphFile, settings } from "../state/store.ts";
import { count, fixed, percent, plural, sentence, vertices } from "../support/format.ts";
import type { WholeColoring } from "./jobs.ts";
import { Ring } from "./ring.tsx";

const isOpen = signal(false);
/** Trying other numbers here does not start the oracle again. */
const colorCount = signal(3);

export function readWholeGraph(): void {
  colorCount.value = settings.value.k;
  isOpen.value = true;
}

function request<J extends "wholeColoring" | "wholeColoringCsv">(job: J): Request<J> {
  return { ...requestFor(job, settings.value), oracle: { k: colorCount.value, seed: 0 } };
}

const outcome = track(() =>
  isOpen.value && settings.value.graph === "file" ? request("wholeColoring") : undefined,
);

async function csv(report: Report): Promise<File> {
  const bytes = await engine.ask(request("wholeColoringCsv"), graphFile.value, report);
  return new File([bytes as Uint8Array<ArrayBuffer>], "classical-coloring.csv", { type: "text/csv" });
}

function verdict({ k, conflicts }: WholeColoring): string {
  return conflicts === 0
    ? `A proper coloring with ${k} colors`
    : `${plural(conflicts, "conflict")} left with ${k} colors`;
}

function prospect({ k, fewestColors }: WholeColoring): string {
  return fewestColors > k
    ? `No proper coloring with ${k} colors exists: by Hoffman’s bound, the eigenvalues call for at least ${count(fewestColors)}.`
    : `The search is not exhaustive, and the eigenvalues do not rule out a proper coloring with ${k} colors.`;
}

function explanation(coloring: WholeColoring): string {
  const { n, m, conflicts, drawn, properEdges, conflictEdges } = coloring;
  const isSample = properEdges.length + conflictEdges.length < m;
  const shown = drawn.length < n ? `${count(drawn.length)} of the ${vertices(n)}` : "the vertices";
  return [
    `The ring shows ${shown} by color, and ${isSample ? "a sample of the" : "all"} edges.`,
    conflicts === 0
      ? "No edge has one color at both ends."
      : `A red edge has one color at both ends. ${prospect(coloring)}`,
  ].join(" ");
}

function Result({ coloring }: { coloring: WholeColoring }): JSX.Element {
  const { m, conflicts, seconds, sizes } = coloring;
  return (
    <>
      <Ring coloring={coloring} label={verdict(coloring)} />
      <div class="account">
        <h3>{verdict(coloring)}</h3>
        <Rows
          rows={{
            "Edges in conflict": `${count(conflicts)} of ${count(m)}${conflicts ? ` (${percent(conflicts / m)})` : ""}`,
            "Vertices of one color": [...new Set([Math.min(...sizes), Math.max(...sizes)])]
              .map(count)
              .join(" to "),
            "Edges read": `all ${count(m)}, many times`,
            Time: seconds < 0.01 ? "under 0.01 s" : `${fixed(seconds)} s`,
          }}
        />
        <p class="note">{explanation(coloring)}</p>
      </div>
    </>
  );
}

function Step({ by, label }: { by: number; label: string }): JSX.Element {
  const k = fields.k.read(String(colorCount.value + by));
  const step = (): void => {
    colorCount.value = k ?? colorCount.value;
  };
  return (
    <button type="button" disabled={k === undefined} onClick={step}>
      {label}
    </button>
  );
}

export function WholeGraph(): JSX.Element {
  const { data, failure, progress } = outcome.value;
  return (
    <Modal title="The classical coloring" isOpen={isOpen}>
      <p>
        <b>This is not the oracle’s answer.</b> The classical algorithm reads the whole graph. It groups the
        vertices by their eigenvectors, and then recolors them one at a time to remove conflicts.
      </p>
      <div class="whole-coloring" aria-live="polite" aria-busy={!data && !failure}>
        {data && <Result coloring={data} />}
        {failure && (
          <p class="waiting" role="alert">
            {sentence(failure.message)}
          </p>
        )}
        {!data && !failure && (
          <p class="waiting">
            Coloring with {colorCount.value} colors…
            <progress value={progress?.share ?? 0} aria-label="Coloring the whole graph" />
          </p>
        )}
      </div>
      <div class="row">
        <Step by={-1} label="One color fewer" />
        <Step by={1} label="One color more" />
        {data && <Save label="Save this coloring as CSV" make={csv} isPrimary />}
      </div>
      <HandOverStatus />
    </Modal>
  );
}
