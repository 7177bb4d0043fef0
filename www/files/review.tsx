/** How a file was read, shown before the page works on it. */
import type { TableOptions } from "planted-coloring";
import type { JSX } from "preact";
import { plural, vertices } from "../support/format.ts";
import { Doubts } from "./doubts.tsx";
import { type Draft, draft, review, use } from "./open-file.ts";
import { Table, TableControls } from "./table.tsx";

export function Review({ current }: { current: Draft }): JSX.Element {
  const { file, source } = current;
  const { table, doubts = [] } = source ?? {};
  const choose = (changes: TableOptions): void => review(current, changes);
  const chooseAnother = (): void => {
    draft.value = undefined;
  };
  return (
    <div class="review">
      <p>
        <b>{file.name}</b>
        {source && ` was read as ${vertices(source.vertexCount)} and ${plural(source.edgeCount, "edge")}.`}
        {!source && " could not be read. If it is a table, say how it is laid out."}
      </p>
      <Doubts doubts={doubts} choose={choose} />
      {table && <Table table={table} choose={choose} />}
      {table && (
        <p class="note">Each row is an edge between its two marked cells. Press a column to read that one.</p>
      )}
      {(table || !source) && <TableControls table={table} choose={choose} />}
      <div class="row">
        {source && (
          <button type="button" class="primary" onClick={() => use(current)}>
            {doubts.length > 0 ? "Use it as it is" : "Use this graph"}
          </button>
        )}
        <button type="button" onClick={chooseAnother}>
          Choose another file
        </button>
      </div>
    </div>
  );
}
