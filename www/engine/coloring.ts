/** The color of every vertex, as a file. */
import { range } from "d3-array";
import { type FullColoring, UNDECIDED } from "planted-coloring";
import { amount, plural, vertices } from "../support/format.ts";
import { bytesToSave } from "./files.ts";
import type { OracleRun } from "./oracle-run.ts";
import type { Question } from "./protocol.ts";
import { inapplicable, type Task } from "./task.ts";
import type { Workbench } from "./workbench.ts";

/** A file of so many rows takes about 200 MB. */
const MOST_ROWS = 2e7;
const MOST_QUERIES = 2e6;

export interface ColoringFile {
  /** CSV, with the colors numbered as the page letters them. */
  bytes: Uint8Array;
  /** What the file holds, and how that was found. */
  note: string;
}

function account({ colors, undecided, ambiguous, answers, probes }: FullColoring): string {
  const colored =
    undecided > 0
      ? `${amount(colors.length - undecided)} of ${vertices(colors.length)}`
      : `all ${vertices(colors.length)}`;
  return [
    `Our chain of deductions colored ${colored}, from ${plural(answers, "answer")} of the oracle and ${plural(probes.neighbor, "probe")}.`,
    undecided > 0 && `The color is left empty for ${vertices(undecided)} that it could not decide.`,
    ambiguous > 0 &&
      `For ${vertices(ambiguous)}, the rest of the graph does not force the color, and one that fits was chosen.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where deduction gives up, the oracle still has an answer for each vertex. */
async function askForEach(oracleRun: OracleRun, { reason }: FullColoring, task: Task): Promise<ColoringFile> {
  const { n } = oracleRun.overview;
  const gaveUp = `Our chain of deductions found no coloring. ${reason}`;
  if (n > MOST_QUERIES) {
    throw inapplicable(`${gaveUp} Asking the oracle about each of ${vertices(n)} would take too long.`);
  }
  const colors = await task.map("Asking about every vertex", range(n), (vertex) =>
    oracleRun.drawnColor(vertex),
  );
  return {
    bytes: oracleRun.subject.graph.writeColoring(colors),
    note: `${gaveUp} The file holds the oracle’s own answer for each vertex instead, and these may be wrong.`,
  };
}

export async function coloring(question: Question, task: Task, bench: Workbench): Promise<ColoringFile> {
  const { graph, overview } = await bench.subject(question, task);
  if (overview.n > MOST_ROWS) {
    throw inapplicable(
      `The page writes the colors of up to ${vertices(MOST_ROWS)}, and this graph has ${amount(overview.n)}.`,
    );
  }
  const oracleRun = await bench.oracleRun(question, task);
  task.requireMemory(bytesToSave(overview.n, String(overview.n).length + 3));
  const found = oracleRun.oracle.colorAll(await task.stage("Coloring every vertex"));
  if (found.undecided === overview.n) return askForEach(oracleRun, found, task);
  await task.stage("Writing the file");
  const drawn = found.colors.map((color) => oracleRun.palette[color] ?? UNDECIDED);
  return { bytes: graph.writeColoring(drawn), note: account(found) };
}
