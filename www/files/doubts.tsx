/** The reader's doubts about a file. */
import type { JSX } from "preact";
import { scene } from "../shell/current.ts";
import { plural } from "../support/format.ts";
import { review } from "./open-file.ts";
import { fileInUse } from "./source.ts";
import type { Choices, Choose } from "./table.tsx";

/** A doubt spells out the option that settles it, as a program would pass it. */
const OPTION = /columns: \[\d+, \d+\]|header: (?:true|false)|delimiter: "(?:[^"\\]|\\t)"|member: "[^"]*"/;
const PIECES = new RegExp(`(“[^”]*”|${OPTION.source})`);

function optionIn(piece: string): Choices | undefined {
  const [, name, value] = /^(columns|header|delimiter|member): (.*)$/.exec(piece) ?? [];
  return name && value ? { [name]: JSON.parse(value) } : undefined;
}

function Piece({ text, choose }: { text: string; choose: Choose }): JSX.Element {
  // A quotation is the file's own text, whatever it looks like, and so names no option.
  const option = optionIn(text);
  if (!option) return <>{text}</>;
  return (
    <button type="button" class="offer" onClick={() => choose(option)}>
      {text}
    </button>
  );
}

/** Each option that a doubt names is a button that sets it. */
export function Doubts({ doubts, choose }: { doubts: string[]; choose: Choose }): JSX.Element {
  return (
    <>
      {doubts.map((doubt) => (
        <p key={doubt} class="file-doubt" role="alert">
          {doubt
            .split(PIECES)
            .map((text, index) => (index % 2 ? <Piece key={index} text={text} choose={choose} /> : text))}
        </p>
      ))}
    </>
  );
}

/** Stands above every result on a graph whose doubts were left open. */
export function DoubtsBanner(): JSX.Element | null {
  const current = fileInUse.value;
  const doubts = current?.source?.doubts.length;
  if (!current || !doubts || scene.value.ignores?.includes("graph")) return null;
  return (
    <p class="doubts-banner">
      This may not be the graph that you meant.{" "}
      <button type="button" class="link" onClick={() => review(current)}>
        See {doubts === 1 ? "the doubt" : plural(doubts, "doubt")}
      </button>
    </p>
  );
}
