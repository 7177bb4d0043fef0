/** What was read from a user's file, and how that graph stands to the paper's model. */
import type { JSX } from "preact";
import type { Conflicts } from "../../engine/jobs/facts.ts";
import { count, fixed, plural } from "../../support/format.ts";
import { Rows } from "../controls/rows.tsx";
import { go, graphFile, settings } from "../state/store.ts";
import { facts } from "../view/current.ts";
import { type Draft, fileInUse } from "../view/source.ts";
import { review } from "./open-file.ts";
import { Pending } from "./pending.tsx";
import { Table } from "./table.tsx";
import { WaysOn } from "./ways-on.tsx";

const FORMATS = {
  dimacs: "DIMACS",
  edgeList: "Edge list",
  matrixMarket: "Matrix Market",
  metis: "METIS",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  pajek: "Pajek",
  json: "JSON",
};

function conflictsText(result: Conflicts | undefined): string | undefined {
  if (!result) return undefined;
  const { conflicts, edges, isSampled } = result;
  if (isSampled) return `${count(conflicts)} of ${count(edges)} sampled edges in conflict`;
  return conflicts === 0
    ? "a proper coloring"
    : `${count(conflicts)} of ${plural(edges, "edge")} in conflict`;
}

function WhatWasRead({ current }: { current: Draft }): JSX.Element | null {
  const { source } = current;
  if (!source) return null;
  return (
    <section>
      <h3>What was read</h3>
      <Rows
        rows={{
          Format: `${FORMATS[source.format]}, ${source.encoding}`,
          Vertices: count(source.vertexCount),
          Edges: count(source.edgeCount),
        }}
      />
      {source.table && <Table table={source.table} choose={(changes) => review(current, changes)} />}
      {source.notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
      {(source.table || source.members.length > 1) && (
        <button type="button" class="link" onClick={() => review(current)}>
          Read it another way
        </button>
      )}
    </section>
  );
}

export function GraphReport(): JSX.Element {
  const { overview, diagnosis, oracle, classical } = facts.value.data ?? {};
  const planted = overview?.report;
  const { k } = settings.value;
  const suggested = diagnosis?.suggestedK;
  return (
    <section class="graph-report" aria-label="Your graph" aria-busy={facts.value.isWorking}>
      <h2>{graphFile.value?.name}</h2>
      <div class="columns">
        {fileInUse.value && <WhatWasRead current={fileInUse.value} />}
        {diagnosis && (
          <section>
            <h3>{planted ? "Its shape after planting" : "Its shape"}</h3>
            <Rows
              rows={{
                "Edges deleted": planted && count(planted.deletedEdges),
                Degrees: `${count(diagnosis.minDegree)} to ${count(diagnosis.maxDegree)}, mean ${fixed(diagnosis.meanDegree, 1)}`,
                Components: count(diagnosis.components),
                "Spectral gap": fixed(diagnosis.spectralGap, 3),
                "Colors that the spectrum shows":
                  suggested === undefined ? "no clear number" : String(suggested),
              }}
            />
            {suggested !== undefined && suggested !== k && (
              <button type="button" class="offer" onClick={() => go({ patch: { k: suggested } })}>
                Use {suggested} colors
              </button>
            )}
          </section>
        )}
        {diagnosis && (
          <section>
            <h3>With {k} colors</h3>
            <Rows
              rows={{
                "The oracle": conflictsText(oracle),
                "The classical algorithm": conflictsText(classical),
              }}
            />
            {diagnosis.failedAssumptions.map(({ message }) => (
              <p key={message} class="note failed-assumption">
                {message}
              </p>
            ))}
            {diagnosis.failedAssumptions.length === 0 && (
              <p class="note">No assumption of the model is seen to fail.</p>
            )}
            <WaysOn />
          </section>
        )}
      </div>
      <Pending />
    </section>
  );
}
