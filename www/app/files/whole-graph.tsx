/** The classical coloring of a user's graph, for when the oracle has none. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { WholeColoring } from "../../engine/jobs/classical.ts";
import type { Question } from "../../engine/protocol.ts";
import { questionOf } from "../../engine/questions.ts";
import { fields } from "../../model/fields.ts";
import { count, fixed, percent, plural, sentence, vertices } from "../../support/format.ts";
import { Modal } from "../controls/dialog.tsx";
import { DialogWork } from "../controls/dialog-work.ts";
import { Rows } from "../controls/rows.tsx";
import { askOnce, fileOf } from "../share/data.ts";
import { HandOverStatus, type Made, Save } from "../share/hand-over.tsx";
import type { Watch } from "../state/client.ts";
import { track } from "../state/outcome.ts";
import { graphFile, settings } from "../state/store.ts";
import { Ring } from "./ring.tsx";

const reading = new DialogWork();
/** Trying other numbers here does not start the oracle again. */
const colorCount = signal(3);

export function readWholeGraph(): void {
  colorCount.value = settings.value.k;
  reading.isOpen.value = true;
}

const question = (): Question => ({
  ...questionOf(settings.value),
  oracle: { k: colorCount.value, seed: 0 },
});

const outcome = track(() =>
  reading.isOpen.value && graphFile.value ? { ...question(), job: "classical" } : undefined,
);

async function csv(watch: Watch): Promise<Made> {
  return fileOf(await askOnce({ ...question(), job: "classicalCsv" }, watch), "classical-coloring", "csv");
}

function searchFewest(): void {
  reading.run(async (watch) => {
    const found = await askOnce({ ...question(), job: "fewestFound" }, watch);
    if (found === undefined)
      throw new Error("the search found no proper coloring with as many colors as the page allows");
    colorCount.value = found;
    return { text: `The search found no proper coloring with fewer than ${found} colors.` };
  });
}

function verdict({ k, conflicts, deletedFromFile }: WholeColoring): string {
  const of =
    deletedFromFile === undefined ? "" : `, after planting deleted ${plural(deletedFromFile, "edge")}`;
  return conflicts === 0
    ? `A proper coloring with ${k} colors${of}`
    : `${plural(conflicts, "conflict")} left with ${k} colors${of}`;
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
    <Modal title="The classical coloring" work={reading}>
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
        <button type="button" onClick={searchFewest}>
          Find the fewest colors
        </button>
        {data && <Save label="Save this coloring as CSV" make={csv} isPrimary />}
      </div>
      <HandOverStatus />
    </Modal>
  );
}
