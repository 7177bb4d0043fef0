/** How a generated graph stands to the paper's model. */
import type { JSX } from "preact";
import { count, fixed, percent, significant } from "../../support/format.ts";
import { Rows } from "../controls/rows.tsx";
import { Pending } from "../files/pending.tsx";
import { facts } from "../view/current.ts";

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
