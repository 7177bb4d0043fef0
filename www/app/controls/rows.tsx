import type { JSX } from "preact";

/** Terms and their values. A term without a value is left out. */
export function Rows({ rows }: { rows: Record<string, string | undefined> }): JSX.Element {
  return (
    <dl class="rows">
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
