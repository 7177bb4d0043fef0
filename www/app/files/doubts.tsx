/** The reader's doubts about a file. */
import type { Choice } from "planted-coloring";
import type { JSX } from "preact";
import { plural } from "../../support/format.ts";
import { fileInUse } from "../view/source.ts";
import { review } from "./open-file.ts";
import { type Choose, DELIMITERS } from "./table.tsx";

/** Few people know their file's encoding by its number. */
const SCRIPTS: Record<string, string> = {
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1252": "Western European",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

function labelOf(choice: Choice): string {
  if ("columns" in choice) return `Read columns ${choice.columns.join(" and ")}`;
  if ("header" in choice) return choice.header ? "The first row is a header" : "The first row is an edge";
  if ("delimiter" in choice) return `Split at ${DELIMITERS[choice.delimiter] ?? choice.delimiter}`;
  if ("member" in choice) return `Read ${choice.member}`;
  const script = SCRIPTS[choice.encoding.toLowerCase()];
  return `Read it as ${choice.encoding}${script ? ` (${script})` : ""}`;
}

/** A doubt or an error, with a button for each choice that mends it. */
export function Doubt({
  text,
  choices,
  choose,
}: {
  text: string;
  choices: Choice[];
  choose: Choose;
}): JSX.Element {
  return (
    <div class="file-doubt" role="alert">
      <p>{text}</p>
      <div class="row">
        {choices.map((choice) => (
          <button key={labelOf(choice)} type="button" class="offer" onClick={() => choose(choice)}>
            {labelOf(choice)}
          </button>
        ))}
      </div>
    </div>
  );
}

/** Stands above every result on a graph whose doubts were left open. */
export function DoubtsBanner(): JSX.Element | null {
  const current = fileInUse.value;
  const doubts = current?.source?.doubts.length;
  if (!current || !doubts) return null;
  return (
    <p class="doubts-banner">
      This may not be the graph that you meant.{" "}
      <button type="button" class="link" onClick={() => review(current)}>
        See {doubts === 1 ? "the doubt" : plural(doubts, "doubt")}
      </button>
    </p>
  );
}
