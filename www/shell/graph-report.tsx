/** How the current graph stands to the paper's model. */
import type { JSX } from "preact";
import type { Conflicts } from "../engine/facts.ts";
import { graphFile, settings, update } from "../state/store.ts";
import { count, fixed, percent, plural, sentence, significant } from "../support/format.ts";
import { facts } from "./current.ts";

const FORMATS = { dimacs: "DIMACS", edgeList: "Edge list", matrixMarket: "Matrix Market", metis: "METIS" };

function Rows({ rows }: { rows: Record<string, string | undefined> }): JSX.Element {
  return (
    <dl>
      {Object.entries(rows).map(
        ([term, value]) =>
          value !== undefined && (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

function Pending(): JSX.Element {
  const { isWorking, failure, progress } = facts.value;
  return (
    <p class="note">
      {isWorking ? `${progress?.label ?? "Waiting for the scene"}…` : failure && sentence(failure.message)}
    </p>
  );
}

export function ModelFacts(): JSX.Element {
  const { overview, hostLambda } = facts.value.data ?? {};
  const report = overview?.report;
  const lambda = hostLambda ?? report?.knownLambda;
  return (
    <section>
      <h3>Against the model</h3>
      {report ? (
        <Rows
          rows={{
            Vertices: count(report.n),
            "Degree of the host": count(report.d),
            Edges: count(overview.m),
            "λ of the host": lambda === undefined ? "too large to measure" : fixed(lambda, 1),
            "λ/d, smaller is better": lambda === undefined ? undefined : significant(lambda / report.d),
            "Least share of a degree kept": percent(report.smallestDegreeShare),
            "Smallest class over largest": report.balance === undefined ? undefined : fixed(report.balance),
          }}
        />
      ) : (
        <Pending />
      )}
    </section>
  );
}

function conflictsText(result: Conflicts | undefined): string | undefined {
  if (!result) return undefined;
  const { conflicts, edges, isSampled } = result;
  if (isSampled) return `${count(conflicts)} of ${count(edges)} sampled edges in conflict`;
  return conflicts === 0
    ? "a proper coloring"
    : `${count(conflicts)} of ${plural(edges, "edge")} in conflict`;
}

export function GraphReport(): JSX.Element {
  const { overview, diagnosis, oracle, classical } = facts.value.data ?? {};
  const source = overview?.source;
  const { k } = settings.value;
  const suggested = diagnosis?.suggestedK;
  return (
    <section class="graph-report" aria-label="Your graph" aria-busy={facts.value.isWorking}>
      <h2>{graphFile.value?.name}</h2>
      <div class="columns">
        {source && (
          <section>
            <h3>What was read</h3>
            <Rows
              rows={{
                Format: `${FORMATS[source.format]}, ${source.encoding}`,
                Vertices: count(source.vertexCount),
                Edges: count(source.edgeCount),
              }}
            />
            {source.notes.map((note) => (
              <p key={note} class="note">
                {note}
              </p>
            ))}
          </section>
        )}
        {diagnosis && (
          <section>
            <h3>Its shape</h3>
            <Rows
              rows={{
                Degrees: `${count(diagnosis.minDegree)} to ${count(diagnosis.maxDegree)}, mean ${fixed(diagnosis.meanDegree, 1)}`,
                Components: count(diagnosis.components),
                "Spectral gap": fixed(diagnosis.spectralGap, 3),
                "Colors that the spectrum shows":
                  suggested === undefined ? "no clear number" : String(suggested),
              }}
            />
            {suggested !== undefined && suggested !== k && (
              <button type="button" class="offer" onClick={() => update({ k: suggested })}>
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
          </section>
        )}
      </div>
      <Pending />
    </section>
  );
}
