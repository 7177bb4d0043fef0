/** How a file was read, shown before the page works on it. */
import type { JSX } from "preact";
import { plural, vertices } from "../support/format.ts";
import { Doubts } from "./doubts.tsx";
import { type Draft, draft, namesAnOption, review, use } from "./open-file.ts";
import { type Choices, Table, TableControls } from "./table.tsx";

export function Review({ current }: { current: Draft }): JSX.Element {
  const { file, source, error } = current;
  const { table, doubts = [] } = source ?? {};
  const choose = (changes: Choices): void => review(current, changes);
  const chooseAnother = (): void => {
    draft.value = undefined;
  };
  return (
    <div class="review">
      <p>
        <b>{file.name}</b>
        {source && ` was read as ${vertices(source.vertexCount)} and ${plural(source.edgeCount, "edge")}.`}
        {!source && " could not be read."}
      </p>
      <Doubts doubts={error ? [error.charAt(0).toUpperCase() + error.slice(1)] : doubts} choose={choose} />
      {table && <Table table={table} choose={choose} />}
      {table && (
        <p class="note">Each row is an edge between its two marked cells. Press a column to read that one.</p>
      )}
      {(table || (error && namesAnOption(error))) && <TableControls table={table} choose={choose} />}
      <div class="row">
        {source && (
          <button
            type="button"
            class={doubts.length > 0 ? undefined : "primary"}
            onClick={() => use(current)}
          >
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
