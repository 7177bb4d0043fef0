/** How a generated graph stands to the paper's model. */
import type { JSX } from "preact";
import { count, fixed, percent, sentence, significant } from "../support/format.ts";
import { facts } from "./current.ts";
import { Rows } from "./rows.tsx";

export function Pending(): JSX.Element {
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
