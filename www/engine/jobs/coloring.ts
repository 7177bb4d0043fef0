/** The color of every vertex, as a file. */
import { range } from "d3-array";
import { conflicts, type FullColoring, UNDECIDED } from "planted-coloring";
import { amount, plural, sentences, vertices } from "../../support/format.ts";
import type { OracleRun } from "../oracle-run.ts";
import type { Question } from "../protocol.ts";
import { inapplicable, type Task } from "../task.ts";
import type { Workbench } from "../workbench.ts";
import { bytesToSave, type Saved, saved } from "./files.ts";

/** A file of so many rows takes about 200 MB. */
const MOST_ROWS = 2e7;
const MOST_QUERIES = 2e6;

/** The colors are numbered as the page letters them. */
interface Colored {
  colors: Uint8Array | number[];
  note: string;
}

function account({ colors, undecided, ambiguous, answers, probes }: FullColoring): string {
  const colored =
    undecided > 0
      ? `${amount(colors.length - undecided)} of ${vertices(colors.length)}`
      : `all ${vertices(colors.length)}`;
  return sentences(
    `Our chain of deductions colored ${colored}, from ${plural(answers, "answer")} of the oracle and ${plural(probes.neighbor, "probe")}.`,
    undecided > 0 && `The color is left empty for ${vertices(undecided)} that it could not decide.`,
    ambiguous > 0 &&
      `For ${vertices(ambiguous)}, the rest of the graph does not force the color, and one that fits was chosen.`,
  );
}

/** Where deduction gives up, the oracle still has an answer for each vertex. */
async function askForEach(oracleRun: OracleRun, { reason }: FullColoring, task: Task): Promise<Colored> {
  const { n } = oracleRun.overview;
  const gaveUp = `Our chain of deductions found no coloring. ${reason}`;
  if (n > MOST_QUERIES) {
    throw inapplicable(`${gaveUp} Asking the oracle about each of ${vertices(n)} would take too long.`);
  }
  const colors = await task.map("Asking about every vertex", range(n), (vertex) =>
    oracleRun.drawnColor(vertex),
  );
  return {
    colors,
    note: `${gaveUp} The file holds the oracle’s own answer for each vertex instead, and these may be wrong.`,
  };
}

export async function coloring(question: Question, task: Task, bench: Workbench): Promise<Saved> {
  const { graph, overview } = await bench.subject(question, task);
  if (overview.n > MOST_ROWS) {
    throw inapplicable(
      `The page writes the colors of up to ${vertices(MOST_ROWS)}, and this graph has ${amount(overview.n)}.`,
    );
  }
  const oracleRun = await bench.oracleRun(question, task);
  task.requireMemory(bytesToSave(overview.n, String(overview.n).length + 3));
  const found = oracleRun.oracle.colorAll(await task.stage("Coloring every vertex"));
  const { colors, note } =
    found.undecided === overview.n
      ? await askForEach(oracleRun, found, task)
      : { colors: found.colors.map((color) => oracleRun.palette[color] ?? UNDECIDED), note: account(found) };
  await task.stage("Writing the file");
  const checked = overview.isImplicit
    ? ""
    : ` Of all ${plural(overview.m, "edge")}, ${plural(conflicts(graph, colors), "has", "have")} one color at both ends.`;
  return saved(graph.writeColoring(colors), overview, note + checked);
}
