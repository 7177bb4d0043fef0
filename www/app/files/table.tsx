/** The top of a table, and the controls that say how to read it. */

import { range } from "d3-array";
import type { TablePreview } from "planted-coloring";
import type { JSX } from "preact";
import type { FileReading } from "../../engine/protocol.ts";

export type Choose = (changes: FileReading) => void;

export const DELIMITERS: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  " ": "spaces",
  "|": "bars",
  ":": "colons",
  "-": "hyphens",
};

export function Table({ table, choose }: { table: TablePreview; choose: Choose }): JSX.Element {
  const { rows, columns, header } = table;
  const numbers = range(1, Math.max(...rows.map((row) => row.length), ...columns) + 1);
  const isEnd = (number: number): boolean => columns.includes(number);
  // A new column replaces the one chosen longest ago, so two clicks reach any pair.
  const pick = (number: number): void =>
    choose({ columns: [number === columns[1] ? columns[0] : columns[1], number] });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table must scroll by keys
    <div class="table-preview" tabIndex={0}>
      <table aria-label="The first rows of the file">
        <thead>
          <tr>
            {numbers.map((number) => (
              <th key={number} scope="col" class={isEnd(number) ? "end" : undefined}>
                <button type="button" aria-pressed={isEnd(number)} onClick={() => pick(number)}>
                  Column {number}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} class={header && index === 0 ? "headings" : undefined}>
              {numbers.map((number) => (
                <td key={number} class={isEnd(number) ? "end" : undefined}>
                  {row[number - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function TableControls({
  table,
  choose,
}: {
  table: TablePreview | undefined;
  choose: Choose;
}): JSX.Element {
  return (
    <div class="table-controls">
      <label class="field">
        Cells are split at
        <select
          value={table?.delimiter ?? ""}
          onChange={(event) => choose({ delimiter: event.currentTarget.value })}
        >
          {!table && (
            <option value="" disabled>
              choose…
            </option>
          )}
          {Object.entries(DELIMITERS).map(([delimiter, name]) => (
            <option key={name} value={delimiter}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {table ? (
        <label class="field">
          <input
            type="checkbox"
            checked={table.header}
            onChange={(event) => choose({ header: event.currentTarget.checked })}
          />
          The first row is a header
        </label>
      ) : (
        <button type="button" onClick={() => choose({ columns: [1, 2], header: false })}>
          Show it as a table
        </button>
      )}
    </div>
  );
}
