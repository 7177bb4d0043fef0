/** How a file was read, shown before the page works on it. */
import type { JSX } from "preact";
import { plural, sentence, vertices } from "../../support/format.ts";
import { settings } from "../state/store.ts";
import type { Draft } from "../view/source.ts";
import { Doubt } from "./doubts.tsx";
import { draft, isOtherThanAwaited, review, use } from "./open-file.ts";
import { type Choose, Table, TableControls } from "./table.tsx";

function Members({
  members,
  chosen,
  choose,
}: {
  members: string[];
  chosen: string | undefined;
  choose: Choose;
}): JSX.Element {
  return (
    <label class="field">
      File in the archive
      <select value={chosen} onChange={(event) => choose({ member: event.currentTarget.value })}>
        {members.map((member) => (
          <option key={member} value={member}>
            {member}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Review({ current }: { current: Draft }): JSX.Element {
  const { file, source, failure } = current;
  const { table, doubts = [], doubtChoices = [], members = [] } = source ?? {};
  const choose: Choose = (changes) => review(current, changes);
  const isTable = table || failure?.choices?.some((choice) => !("member" in choice || "encoding" in choice));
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
      {isOtherThanAwaited(current) && (
        <Doubt
          text={`These settings were made for another file, “${settings.value.file}”. This one would be opened without them.`}
          choices={[]}
          choose={choose}
        />
      )}
      {failure && <Doubt text={sentence(failure.message)} choices={failure.choices ?? []} choose={choose} />}
      {doubts.map((text, index) => (
        <Doubt key={text} text={text} choices={doubtChoices[index] ?? []} choose={choose} />
      ))}
      {members.length > 1 && <Members members={members} chosen={source?.member} choose={choose} />}
      {table && <Table table={table} choose={choose} />}
      {table && (
        <p class="note">Each row is an edge between its two marked cells. Press a column to read that one.</p>
      )}
      {isTable && <TableControls table={table} choose={choose} />}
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
